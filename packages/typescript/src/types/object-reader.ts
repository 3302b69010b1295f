import type { Class, Elements, Field, ObjectMember, Type } from "@match-syntax/checker";
import type { CheckerQueries, RawSymbol, RawType } from "./checker-queries.js";
import { Heritage } from "./heritage.js";
import { lazy, memoize } from "./lazy.js";

/** Reads the types of fields and elements. */
export interface InnerReader {
  read(type: RawType): Type;
  readPresent(type: RawType): Type;
}

type Form = ObjectMember["form"];

/** For the forms that an object type may admit without saying so, a global type with their properties. */
const EXAMPLES = { function: "Function", array: "Array", "typed-array": "Uint8Array" } as const;
const FORMS: readonly Form[] = ["plain", "function", "array", "typed-array"];

/** An array with a literal `length` up to this is read as a tuple. */
const MAX_FIXED_LENGTH = 1024;

const isSymbolKey = (name: string): boolean => name.startsWith("__@");

export class ObjectReader {
  private readonly heritage: Heritage;
  private readonly rawTypes = new WeakMap<ObjectMember, RawType>();

  constructor(
    private readonly queries: CheckerQueries,
    private readonly inner: InnerReader,
  ) {
    this.heritage = new Heritage(queries);
  }

  /** The objects in `unknown`. */
  readonly anyObject = lazy(() =>
    FORMS.map((form) => this.member(this.queries.checker.getUnknownType(), form, true, false)),
  );

  /** The first is the type as it is written. The others are the functions and arrays that it also admits. */
  membersOf(type: RawType): readonly ObjectMember[] {
    const { TypeFlags, partsOf, indexesOf } = this.queries;
    const form = this.formOf(type);
    if (form !== "plain") return [this.member(type, form, false, false)];
    const isBare = this.propertiesOf(type).size + indexesOf(type).length === 0 && !this.heritage.classOf(type);
    if (isBare || this.heritage.is(type, "Object")) return this.anyObject();
    // `object & { … }` is what `in` narrows to.
    const isOpen =
      (type.flags & TypeFlags.Intersection) !== 0 && partsOf(type).some(({ flags }) => flags & TypeFlags.NonPrimitive);
    const others = FORMS.filter((other) => other !== "plain" && (isOpen || this.admits(type, EXAMPLES[other])));
    return [form, ...others].map((each) => this.member(type, each, isOpen, each !== form));
  }

  classOf(constructor: RawType): Class | undefined {
    const { TypeFlags, typeOf, constructedBy } = this.queries;
    if (!(constructor.flags & (TypeFlags.Object | TypeFlags.Intersection))) return undefined;
    // Such a class decides for itself what its instances are.
    if ([...this.propertiesOf(constructor).keys()].some((key) => key.startsWith("__@hasInstance@"))) return undefined;
    const prototype = this.propertiesOf(constructor).get("prototype");
    let instance = prototype && typeOf(prototype);
    if (!instance || instance.flags & TypeFlags.Any) {
      // A mere `new () => C` may hold a subclass of a class C. A constructor that is declared beside its interface does not.
      instance = constructedBy(constructor);
      if (instance && !this.heritage.hasOwnConstructor(instance)) return undefined;
    }
    const declaration = instance && this.heritage.classOf(instance);
    return declaration && { declaration, instance: this.member(instance!, this.formOf(instance!), false, false) };
  }

  /** Whether the global type `name` has every property that `type` requires. It spares most tests of assignability. */
  hasOnlyKeysOf(type: RawType, name: string): boolean {
    const example = this.globalProperties(name);
    const isOffered = ({ name: key, flags }: RawSymbol): boolean =>
      (flags & this.queries.SymbolFlags.Optional) !== 0 || example.has(key) || key in Object.prototype;
    for (const property of this.propertiesOf(type).values()) if (!isOffered(property)) return false;
    return true;
  }

  /** Goes by properties, since neither API can make the `Array<T>` to try against `Iterable<T>`. */
  private admits(type: RawType, name: string): boolean {
    const { checker, TypeFlags, typeOf, indexesOf, isFunction } = this.queries;
    if (!this.hasOnlyKeysOf(type, name) || this.heritage.classOf(type)) return false;
    const example = this.globalProperties(name);
    const shared = [...this.propertiesOf(type).values()].filter((property) => example.has(property.name));
    const agrees = (property: RawSymbol): boolean =>
      isFunction(typeOf(property)) || checker.isTypeAssignableTo(typeOf(example.get(property.name)!), typeOf(property));
    const indexes = indexesOf(type);
    const allowsIndex = ({ keyType, valueType }: (typeof indexes)[number]): boolean =>
      (valueType.flags & TypeFlags.Any) !== 0 ||
      (name !== "Function" && ((keyType.flags & TypeFlags.Number) | (valueType.flags & TypeFlags.Unknown)) !== 0);
    return shared.length + indexes.length > 0 && shared.every(agrees) && indexes.every(allowsIndex);
  }

  private formOf(type: RawType): Form {
    const { isFunction } = this.queries;
    const derivesFrom = (name: string): boolean => this.heritage.derivesFrom(type, name);
    if (this.tupleIn(type) || derivesFrom("Array") || derivesFrom("ReadonlyArray")) return "array";
    if (isFunction(type) || derivesFrom("Function")) return "function";
    const properties = this.propertiesOf(type);
    return properties.has("BYTES_PER_ELEMENT") && properties.has("subarray") ? "typed-array" : "plain";
  }

  private member(type: RawType, form: Form, isOpen: boolean, isIncidental: boolean): ObjectMember {
    const { checker, SymbolFlags } = this.queries;
    const isData = ({ name, flags }: RawSymbol): boolean =>
      !(flags & SymbolFlags.Method) && !isSymbolKey(name) && !/^(__)?#/.test(name);
    const member: ObjectMember = {
      kind: "object",
      form,
      isIncidental,
      isOpen,
      keys: [...this.propertiesOf(type).values()].filter(isData).map(({ name }) => name),
      field: memoize((key: string) => this.fieldOf(type, key, form, isOpen)),
      elements: form === "array" || form === "typed-array" ? this.elementsOf(type) : undefined,
      class: this.heritage.classOf(type),
      lineage: this.heritage.lineageOf(type, form === "function" ? "Function" : form === "array" ? "Array" : "Object"),
      isComparableTo: (other) => {
        const otherType = this.rawTypes.get(other)!;
        return checker.isTypeAssignableTo(otherType, type) || checker.isTypeAssignableTo(type, otherType);
      },
    };
    this.rawTypes.set(member, type);
    return member;
  }

  private fieldOf(type: RawType, key: string, form: Form, isOpen: boolean): Field | undefined {
    const { checker, SymbolFlags, typeOf } = this.queries;
    const fieldFor = (property: RawSymbol): Field => {
      const isOptional = (property.flags & SymbolFlags.Optional) !== 0;
      return {
        type: isOptional ? this.inner.readPresent(typeOf(property)) : this.inner.read(typeOf(property)),
        isOptional,
      };
    };
    const declared =
      this.propertiesOf(type).get(key) ?? (form === "plain" ? undefined : this.builtIn(EXAMPLES[form], key));
    if (declared) return fieldFor(declared);
    const indexed = this.indexedType(type, key) ?? (isOpen ? checker.getUnknownType() : undefined);
    if (indexed) return { type: this.inner.read(indexed), isOptional: true };
    const inherited = this.globalProperties("Object").get(key);
    return inherited && fieldFor(inherited);
  }

  /** A property that every function has, or an array's `length`. */
  private builtIn(example: string, key: string): RawSymbol | undefined {
    return example === "Function" || key === "length" ? this.globalProperties(example).get(key) : undefined;
  }

  private indexedType(type: RawType, key: string): RawType | undefined {
    const { checker, TypeFlags, indexesOf } = this.queries;
    const applies = ({ keyType }: { keyType: RawType }): boolean => {
      if (isSymbolKey(key)) return (keyType.flags & TypeFlags.ESSymbol) !== 0;
      if (keyType.flags & TypeFlags.Number) return String(Number(key)) === key;
      return (
        (keyType.flags & TypeFlags.String) !== 0 ||
        checker.isTypeAssignableTo(checker.getStringLiteralType(key), keyType)
      );
    };
    const applicable = indexesOf(type).filter(applies);
    return (applicable.find(({ keyType }) => !(keyType.flags & TypeFlags.String)) ?? applicable[0])?.valueType;
  }

  private tupleIn(type: RawType): RawType | undefined {
    const { TypeFlags, partsOf, elementFlagsOf } = this.queries;
    return (type.flags & TypeFlags.Intersection ? partsOf(type) : [type]).find((part) => elementFlagsOf(part));
  }

  private elementsOf(type: RawType): Elements {
    const { checker, ElementFlags, SymbolFlags, TypeFlags, typeOf, valueOf, elementFlagsOf } = this.queries;
    const elementOf = (list: RawType): Type => this.inner.read(this.indexedType(list, "0") ?? checker.getUnknownType());
    const tuple = this.tupleIn(type);
    if (!tuple) {
      // An array type may declare its first elements, or its length, as properties.
      const prefix: Type[] = [];
      for (
        let next;
        (next = this.propertiesOf(type).get(String(prefix.length))) && !(next.flags & SymbolFlags.Optional);
      ) {
        prefix.push(this.inner.read(typeOf(next)));
      }
      const length = this.propertiesOf(type).get("length");
      const fixed = length && typeOf(length).flags & TypeFlags.NumberLiteral ? Number(valueOf(typeOf(length))) : NaN;
      if (!(fixed <= MAX_FIXED_LENGTH)) return { prefix, rest: elementOf(type), suffix: [], minLength: prefix.length };
      while (prefix.length < fixed) prefix.push(elementOf(type));
      return { prefix, rest: undefined, suffix: [], minLength: prefix.length };
    }
    const flags = elementFlagsOf(tuple)!;
    const typeArguments = checker.getTypeArguments(tuple);
    const types = flags.map((flag, index) => {
      const argument = typeArguments[index]!;
      if (flag & ElementFlags.Variadic) return elementOf(checker.getBaseConstraintOfType(argument) ?? argument);
      return flag & ElementFlags.Optional ? this.inner.readPresent(argument) : this.inner.read(argument);
    });
    const minLength = flags.filter((flag) => flag & ElementFlags.Required).length;
    const first = flags.findIndex((flag) => flag & ElementFlags.Variable);
    if (first < 0) return { prefix: types, rest: undefined, suffix: [], minLength };
    const last = flags.findLastIndex((flag) => !(flag & ElementFlags.Required));
    const rest = first === last ? types[first]! : elementOf(tuple);
    return { prefix: types.slice(0, first), rest, suffix: types.slice(last + 1), minLength };
  }

  private readonly propertiesOf = memoize(
    (type: RawType) =>
      new Map(this.queries.checker.getPropertiesOfType(type).map((property) => [property.name, property])),
  );

  private readonly globalProperties = memoize((name: string): ReadonlyMap<string, RawSymbol> => {
    const symbol = this.heritage.global(name);
    return symbol ? this.propertiesOf(this.queries.checker.getDeclaredTypeOfSymbol(symbol)) : new Map();
  });
}

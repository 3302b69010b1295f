/** How a variant is written, in a pattern and in its constructor: `Quit`, `Write(x)`, `Rgb(r, g, b)`, `Move { x, y }`. */
type Form = "unit" | "value" | "tuple" | "fields";

type Tagged<Tag extends string> = { readonly [Key in Tag]: string };

type Named<Union, Tag extends string, Name> =
  Union extends Tagged<Tag> ? (Name extends Union[Tag] ? Union : never) : never;

type Fields<Variant, Tag extends string> = Variant extends unknown
  ? { [Key in keyof Variant as Exclude<Key, Tag>]: Variant[Key] }
  : never;

/** The forms that build a whole variant from such fields. */
type FormsFor<Contents> = [keyof Contents] extends [never]
  ? "unit"
  : [keyof Contents, Contents] extends ["value", { value: infer Payload }]
    ? "value" | "fields" | ([Payload] extends [readonly unknown[]] ? "tuple" : never)
    : "fields";

type Forms<Union extends Tagged<Tag>, Tag extends string> = {
  readonly [Name in Union[Tag]]: FormsFor<Fields<Named<Union, Tag, Name>, Tag>>;
};

type Constructor<Union, Contents, Chosen> = Chosen extends "unit"
  ? Union
  : Chosen extends "fields"
    ? (fields: Contents) => Union
    : [Contents] extends [{ value: infer Payload }]
      ? Chosen extends "value"
        ? (value: Payload) => Union
        : (...items: Extract<Payload, readonly unknown[]>) => Union
      : never;

type Declare<Union extends Tagged<Tag>, Tag extends string> = <const Chosen extends Forms<Union, Tag>>(
  forms: Chosen & Record<Exclude<keyof Chosen, Union[Tag]>, never>,
) => { readonly [Name in Union[Tag]]: Constructor<Union, Fields<Named<Union, Tag, Name>, Tag>, Chosen[Name]> };

/**
 * Makes a constructor for each member of a tagged union.
 * It takes two calls because TypeScript infers either all of a call's type arguments or none.
 *
 * @example
 * type Message = { _tag: "Quit" } | { _tag: "Write"; value: string } | { _tag: "Move"; x: number; y: number };
 * const Message = variants<Message>()({ Quit: "unit", Write: "value", Move: "fields" });
 * const script = [Message.Move({ x: 1, y: 2 }), Message.Write("hello"), Message.Quit];
 */
export function variants<Union extends Tagged<"_tag">>(): Declare<Union, "_tag">;
export function variants<Union extends Tagged<Tag>, Tag extends string>(tag: Tag): Declare<Union, Tag>;
export function variants(tag = "_tag"): unknown {
  return (forms: Record<string, Form>) =>
    Object.fromEntries(Object.entries(forms).map(([name, form]) => [name, constructorOf(tag, name, form)]));
}

function constructorOf(tag: string, name: string, form: Form): object {
  switch (form) {
    case "unit":
      return Object.freeze({ [tag]: name });
    case "value":
      return (value: unknown) => ({ [tag]: name, value });
    case "tuple":
      return (...value: unknown[]) => ({ [tag]: name, value });
    case "fields":
      return (fields: object) => {
        const variant = { [tag]: name, ...fields };
        // The fields may be another variant, tag and all.
        variant[tag] = name;
        return variant;
      };
    default:
      throw new TypeError(`The form of the variant ${name} must be "unit", "value", "tuple" or "fields".`);
  }
}

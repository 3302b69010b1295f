// Which classes a type is declared to extend. Assignability would also accept other types of the same shape.
import type { CheckerQueries, RawSymbol, RawType } from "./checker-queries.js";
import { memoize } from "./lazy.js";

export class Heritage {
  constructor(private readonly queries: CheckerQueries) {}

  readonly global = memoize((name: string) => this.queries.globalType(name));

  /** Whether `type` is the global type of that name. */
  is(type: RawType, name: string): boolean {
    return this.symbolsOf(type).some((symbol) => symbol === this.global(name));
  }

  derivesFrom(type: RawType, name: string): boolean {
    return this.symbolsOf(type).some((symbol) => this.ancestorsOf(symbol).includes(this.global(name)!));
  }

  /** A class, or an interface with a constructor of the same name, as the built-in classes are declared. */
  classOf(type: RawType): RawSymbol | undefined {
    const { SymbolFlags } = this.queries;
    return this.symbolsOf(type).find(({ flags }) => flags & (SymbolFlags.Class | SymbolFlags.Variable));
  }

  hasOwnConstructor(type: RawType): boolean {
    return this.symbolsOf(type).some(({ flags }) => flags & this.queries.SymbolFlags.Variable);
  }

  /** `builtIn` is the global class that all values of the type's form have. */
  lineageOf(type: RawType, builtIn: string): ReadonlySet<RawSymbol> {
    const globals = [builtIn, "Object"].flatMap((name) => this.global(name) ?? []);
    return new Set([...this.symbolsOf(type).flatMap(this.ancestorsOf), ...globals]);
  }

  /** The classes and interfaces that `type` is an instance type of. */
  private readonly symbolsOf = memoize((type: RawType): readonly RawSymbol[] => {
    const { TypeFlags, SymbolFlags, partsOf, symbolOf, isInstanceType } = this.queries;
    if (type.flags & TypeFlags.Intersection) return partsOf(type).flatMap(this.symbolsOf);
    const symbol = type.flags & TypeFlags.Object && isInstanceType(type) ? symbolOf(type) : undefined;
    return symbol && symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface) ? [symbol] : [];
  });

  private readonly ancestors = new Map<RawSymbol, readonly RawSymbol[]>();

  /** Itself included. */
  private readonly ancestorsOf = (symbol: RawSymbol): readonly RawSymbol[] => {
    const { checker, SymbolFlags, baseTypesOf } = this.queries;
    if (!this.ancestors.has(symbol)) {
      this.ancestors.set(symbol, [symbol]); // Ends a circular declaration.
      const bases = baseTypesOf(checker.getDeclaredTypeOfSymbol(symbol)).flatMap(this.symbolsOf);
      // An interface that extends a class takes only its shape.
      const isOnlyInterface = !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Variable));
      const inherited = bases.filter(({ flags }) => !(isOnlyInterface && flags & SymbolFlags.Class));
      this.ancestors.set(symbol, [...new Set([symbol, ...inherited.flatMap(this.ancestorsOf)])]);
    }
    return this.ancestors.get(symbol)!;
  };
}

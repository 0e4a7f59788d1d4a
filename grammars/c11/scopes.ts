import type { Declarator, Derivation, Specifier } from "./tree.js";

/** For each ordinary identifier that a scope declares, whether it names a type. */
export interface Scope {
  readonly parent?: Scope;
  readonly names: Map<string, boolean>;
}

const BUILT_IN_TYPES = ["__builtin_va_list", "__int128_t", "__uint128_t"];

/** What the parser tells the scanner: which identifiers are typedef names just here (C11 6.2.1). */
export class Scopes {
  private current: Scope = { names: new Map(BUILT_IN_TYPES.map((name) => [name, true])) };
  private readonly ofPrototype = new WeakMap<Derivation, Scope>();

  isType(name: string): boolean {
    for (let scope: Scope | undefined = this.current; scope; scope = scope.parent) {
      const isType = scope.names.get(name);
      if (isType !== undefined) return isType;
    }
    return false;
  }

  declare({ name }: Pick<Declarator, "name">, specifiers: readonly Specifier[] = []): void {
    const isType = specifiers.some((each) => each.kind === "storage" && each.keyword === "typedef");
    if (name) this.current.names.set(name.name, isType);
  }

  open(): Scope {
    return (this.current = { parent: this.current, names: new Map() });
  }

  close(scope: Scope): void {
    this.current = scope.parent ?? scope;
  }

  closePrototype(scope: Scope, prototype: Derivation): void {
    this.ofPrototype.set(prototype, scope);
    this.close(scope);
  }

  /** A body sees the parameters nearest its name: in `int (*f(int a))(int b) {`, it sees `a`. */
  openFunction({ derivations }: Declarator): Scope {
    const own = derivations.find(({ kind }) => kind !== "attributes");
    const names = (own && this.ofPrototype.get(own)?.names) ?? new Map<string, boolean>();
    return (this.current = { parent: this.current, names });
  }
}

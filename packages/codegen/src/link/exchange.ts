import { data, literal, type Code } from "../code.ts";
import type { ModuleKind } from "../model.ts";

interface Shared {
  readonly from: ModuleKind;
  readonly to: ModuleKind;
  /** Its name inside both modules. */
  readonly local: string;
  readonly isType: boolean;
  /** Its public name. Without one it is exported after an underscore, which promises nothing. */
  readonly exportedAs?: string;
}

/** The imports and exports between the generated modules. */
export class Exchange {
  private readonly specifiers: Readonly<Record<ModuleKind, string>>;
  /** By importer and exporter, then by exporter: whether each clause names only a type. */
  private readonly imports = new Map<string, Map<string, boolean>>();
  private readonly exports = new Map<string, Map<string, boolean>>();
  private readonly abbreviated = new Map<string, string>();

  constructor(specifiers: Readonly<Record<ModuleKind, string>>) {
    this.specifiers = specifiers;
  }

  share({ from, to, local, isType, exportedAs }: Shared): void {
    const name = exportedAs ?? this.innerName(local);
    if (exportedAs === undefined) this.export(from, local, name, isType);
    add(this.imports, `${to} ${from}`, name === local ? name : `${name} as ${local}`, isType);
  }

  /** No minifier shortens an export, so `yytokenNumbers` goes between modules as `_tN`. */
  private innerName(local: string): string {
    const initials = local.replace(
      /^(?:yy|YY)([a-zA-Z])(.*)/,
      (_, first: string, rest: string) => first + rest.replace(/[^A-Z]/g, ""),
    );
    if (!this.abbreviated.has(initials)) this.abbreviated.set(initials, local);
    return this.abbreviated.get(initials) === local ? `_${initials}` : `__${local}`;
  }

  export(from: ModuleKind, local: string, name: string, isType: boolean): void {
    add(this.exports, from, name === local ? name : `${local} as ${name}`, isType);
  }

  importsOf(module: ModuleKind): Code {
    return (["tokens", "scanner", "parser"] as const).map((from) =>
      statements("import", this.imports.get(`${module} ${from}`)).map((statement) => [
        data(`${statement} from `),
        literal(this.specifiers[from]),
        ";\n",
      ]),
    );
  }

  exportsOf(module: ModuleKind): Code {
    return statements("export", this.exports.get(module)).map((text) => data(`\n${text};\n`));
  }
}

function add(
  lists: Map<string, Map<string, boolean>>,
  key: string,
  clause: string,
  isType: boolean,
): void {
  const list = lists.get(key) ?? new Map<string, boolean>();
  lists.set(key, list.set(clause, isType && (list.get(clause) ?? true)));
}

/** Types get a statement of their own, which leaves nothing behind at run time. */
function statements(keyword: string, list: ReadonlyMap<string, boolean> = new Map()): string[] {
  return [false, true].flatMap((isType) => {
    const clauses = [...list.keys()].filter((clause) => list.get(clause) === isType).sort();
    if (clauses.length === 0) return [];
    const inline = clauses.join(", ");
    const braces = inline.length < 56 ? `{ ${inline} }` : `{\n  ${clauses.join(",\n  ")},\n}`;
    return [`${keyword}${isType ? " type" : ""} ${braces}`];
  });
}

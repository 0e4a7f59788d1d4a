import { javaScript, literal, type Code } from "../code.ts";
import type { ModuleKind } from "../model.ts";

interface Shared {
  readonly from: ModuleKind;
  readonly to: ModuleKind;
  /** Its name in the module that declares it, and in the other if that differs. */
  readonly name: string;
  readonly local?: string;
  readonly isType: boolean;
  /** Its public name. Without one it is exported after an underscore, which promises nothing. */
  readonly exportedAs?: string;
}

/** The imports and exports between the generated modules. */
export class Imports {
  private readonly specifiers: Readonly<Record<ModuleKind, string>>;
  /** By importer and exporter, then by exporter: whether each clause names only a type. */
  private readonly imports = new Map<string, Map<string, boolean>>();
  private readonly exports = new Map<string, Map<string, boolean>>();

  constructor(specifiers: Readonly<Record<ModuleKind, string>>) {
    this.specifiers = specifiers;
  }

  share({ from, to, name, local = name, isType, exportedAs }: Shared): void {
    const shared = exportedAs ?? `_${name}`;
    if (exportedAs === undefined) this.export(from, name, shared, isType);
    add(this.imports, `${to} ${from}`, shared === local ? shared : `${shared} as ${local}`, isType);
  }

  export(from: ModuleKind, local: string, name: string, isType: boolean): void {
    add(this.exports, from, name === local ? name : `${local} as ${name}`, isType);
  }

  /** With `isErased`, they count as JavaScript: the eraser would drop those whose uses it skips. */
  importsOf(module: ModuleKind, isErased: boolean): Code {
    return (["tokens", "scanner", "parser", "ast"] as const).map((from) =>
      statements("import", this.imports.get(`${module} ${from}`)).map(({ text, isType }) => {
        const statement = [`${text} from `, literal(this.specifiers[from]), ";\n"];
        return isErased && !isType ? javaScript(statement) : statement;
      }),
    );
  }

  exportsOf(module: ModuleKind): Code {
    return statements("export", this.exports.get(module)).map(({ text }) => `\n${text};\n`);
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
function statements(
  keyword: string,
  list: ReadonlyMap<string, boolean> = new Map(),
): { text: string; isType: boolean }[] {
  return [false, true].flatMap((isType) => {
    const clauses = [...list.keys()].filter((clause) => list.get(clause) === isType).sort();
    if (clauses.length === 0) return [];
    const inline = clauses.join(", ");
    const braces = inline.length < 56 ? `{ ${inline} }` : `{\n  ${clauses.join(",\n  ")},\n}`;
    return { text: `${keyword}${isType ? " type" : ""} ${braces}`, isType };
  });
}

import { parse } from "@babel/parser";
import type * as Ast from "@babel/types";
import { CODE_PLUGINS, identifiersOf } from "@tsbison/actions";
import { GENERATED_MARK } from "@tsbison/codegen";
import type { TextFile } from "../api.ts";
import { declareClass } from "./class-declaration.ts";
import { Signatures } from "./signatures.ts";

/** One statement of a `.d.ts` file. */
interface Entry {
  readonly text: string;
  /** What it declares. It is kept when a kept entry mentions one of these. */
  readonly names: readonly string[];
  readonly isAlwaysKept?: boolean;
}

/** The `.d.ts` file of a TypeScript module: its exports, and the types and imports that they need. */
export function toDeclarations(module: TextFile): TextFile {
  const { program } = parse(module.text, {
    sourceType: "module",
    plugins: CODE_PLUGINS,
    errorRecovery: true,
  });
  const signatures = new Signatures(module.text);
  const entries = program.body
    .filter((statement, index, all) => !implementsOverloads(statement, all[index - 1]))
    .flatMap((statement) => {
      const comment = signatures.text(statement.leadingComments?.at(-1) as Ast.Node | undefined);
      const head = comment.startsWith("/**") ? `${comment}\n` : "";
      return entriesOf(statement, signatures).map((entry) => ({ ...entry, head }));
    });
  const lines = keepNeeded(entries).map(({ head, text }) => head + text);
  const header = module.text.startsWith(GENERATED_MARK) ? module.text.split("\n", 1) : [];
  return {
    name: module.name.replace(/\.(m?ts)$/, ".d.$1"),
    // Without `export {}`, every declaration in the file would count as exported.
    text: [...header, ...lines, "export {};", ""].join("\n"),
  };
}

function keepNeeded<T extends Entry>(entries: readonly T[]): T[] {
  const byName = new Map<string, T[]>();
  for (const entry of entries) {
    for (const name of entry.names) byName.set(name, [...(byName.get(name) ?? []), entry]);
  }
  const kept = new Set(entries.filter((entry) => entry.isAlwaysKept));
  for (const { text } of kept) {
    for (const word of text.match(/[\p{ID_Continue}$]+/gu) ?? []) {
      byName.get(word)?.forEach((entry) => kept.add(entry));
    }
  }
  return entries.filter((entry) => kept.has(entry));
}

function implementsOverloads(statement: Ast.Node, previous?: Ast.Node): boolean {
  const [own, before] = [statement, previous].map((node) =>
    node && "declaration" in node ? node.declaration : node,
  );
  return (
    own?.type === "FunctionDeclaration" &&
    before?.type === "TSDeclareFunction" &&
    own.id?.name === before.id?.name
  );
}

function entriesOf(statement: Ast.Node, signatures: Signatures): Entry[] {
  const text = signatures.text(statement);
  switch (statement.type) {
    case "ImportDeclaration":
      return statement.specifiers.map((specifier) => {
        const written = signatures.text(specifier);
        const clause = specifier.type === "ImportSpecifier" ? `{ ${written} }` : written;
        const keyword = statement.importKind === "type" ? "import type" : "import";
        const source = signatures.text(statement.source);
        return { text: `${keyword} ${clause} from ${source};`, names: [specifier.local.name] };
      });
    case "ExportAllDeclaration":
      return [{ text, names: [], isAlwaysKept: true }];
    case "ExportNamedDeclaration":
      if (!statement.declaration) return declareExportList(statement, signatures);
      return entriesOf(statement.declaration, signatures).map((entry) => exported("export", entry));
    case "ExportDefaultDeclaration":
      return declareDefault(statement.declaration, signatures);
    case "TSTypeAliasDeclaration":
    case "TSInterfaceDeclaration":
      return [{ text, names: [statement.id.name] }];
    case "TSEnumDeclaration":
      return [ambient(text, statement.id)];
    case "TSModuleDeclaration": {
      const isAugmentation = statement.kind === "global" || statement.id.type !== "Identifier";
      return [{ ...ambient(text, statement.id), isAlwaysKept: isAugmentation }];
    }
    case "ClassDeclaration":
      return [ambient(declareClass(statement, signatures), statement.id)];
    case "FunctionDeclaration":
    case "TSDeclareFunction": {
      const signature = `${signatures.parameters(statement)}: ${signatures.result(statement)}`;
      return [ambient(`function ${statement.id?.name ?? ""}${signature};`, statement.id)];
    }
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id, init }) => {
        const isConstant = statement.kind === "const";
        const type =
          id.type === "Identifier" ? signatures.typeOf(id.typeAnnotation, init, isConstant) : "any";
        return identifiersOf(id).map((name) =>
          ambient(`${isConstant ? "const" : "let"} ${name.name}: ${type};`, name),
        );
      });
    default:
      return [];
  }
}

/** The runtime's values that the modules pass each other are no part of their interface. */
function declareExportList(node: Ast.ExportNamedDeclaration, signatures: Signatures): Entry[] {
  const all = node.specifiers.map((specifier) => signatures.text(specifier));
  const kept =
    node.exportKind === "type" ? all : all.filter((each) => !/^(?:yy|YY)\w+ as _\w+$/.test(each));
  const text =
    kept.length === all.length ? signatures.text(node) : `export { ${kept.join(", ")} };`;
  return kept.length > 0 ? [{ text, names: [], isAlwaysKept: true }] : [];
}

function declareDefault(node: Ast.Node, signatures: Signatures): Entry[] {
  const [declared] = entriesOf(node, signatures);
  if (declared) {
    return [
      exported("export default", { ...declared, text: declared.text.replace(/^declare /, "") }),
    ];
  }
  const type = node.type === "Identifier" ? `typeof ${node.name}` : signatures.typeOf(null, node);
  const text = `declare const yydefault: ${type};\nexport default yydefault;`;
  return [{ text, names: [], isAlwaysKept: true }];
}

function exported(keywords: string, entry: Entry): Entry {
  return { ...entry, text: `${keywords} ${entry.text}`, isAlwaysKept: true };
}

function ambient(text: string, id: Ast.Node | null | undefined): Entry {
  const names = id?.type === "Identifier" ? [id.name] : [];
  return { text: text.startsWith("declare") ? text : `declare ${text}`, names };
}

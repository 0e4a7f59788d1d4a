import { CODE_PLUGINS, identifiersOf } from "@tsbison/actions";
import { parse } from "@babel/parser";
import type * as Ast from "@babel/types";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Turns each namespace into a function that fills an object, on the same lines. sucrase drops them. */
export function lowerNamespaces(text: string): string {
  if (!/\bnamespace\s+[^\s{;]+\s*\{/.test(text)) return text;
  const { program } = parse(text, {
    sourceType: "module",
    plugins: CODE_PLUGINS,
    errorRecovery: true,
  });
  return editsIn(program.body, false)
    .sort((a, b) => a.start - b.start)
    .reduceRight((all, edit) => all.slice(0, edit.start) + edit.text + all.slice(edit.end), text);
}

/** `isInner`: the statements are those of a namespace, whose `export` keywords must go. */
function editsIn(statements: readonly Ast.Statement[], isInner: boolean): Edit[] {
  const declared = new Set<string>();
  return statements.flatMap((statement) => {
    const node = declarationOf(statement);
    const edits = isInner ? [{ start: statement.start!, end: node.start!, text: "" }] : [];
    const names = valuesOf(node);
    const isNew = names.every((name) => !declared.has(name));
    for (const name of names) declared.add(name);
    if (node.type !== "TSModuleDeclaration" || names.length === 0) return edits;

    const { path, block } = unfold(node);
    // A namespace may add to a class, a function or an earlier namespace of its name.
    const keyword = !isInner && node !== statement ? "export " : "";
    const head = isNew ? `${keyword}let ${names[0]}; ` : "";
    const object = path.reduce(
      (outer, name) => `(${outer}.${name} ??= {})`,
      `(${names[0]} || (${names[0]} = {}))`,
    );
    const members = block.body
      .filter((each) => each.type === "ExportNamedDeclaration")
      .flatMap((each) => valuesOf(declarationOf(each)))
      .map((name) => `get ${name}() { return ${name}; }, set ${name}(yy) { ${name} = yy; }`);
    const fill = `Object.defineProperties(yyspace, Object.getOwnPropertyDescriptors({ ${members.join(", ")} }));`;
    const breaks = "\n".repeat(block.loc!.start.line - statement.loc!.start.line);
    return [
      {
        start: statement.start!,
        end: block.start! + 1,
        text: `;${head}((yyspace) => { ${fill}${breaks}`,
      },
      ...editsIn(block.body, true),
      { start: block.end! - 1, end: block.end!, text: `})${object};` },
    ];
  });
}

function declarationOf(statement: Ast.Statement): Ast.Statement {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

/** For `namespace A.B.C { }`: `B` and `C`, and the block. */
function unfold({ body }: Ast.TSModuleDeclaration): { path: string[]; block: Ast.TSModuleBlock } {
  // Only a `declare` can lack a body.
  if (body?.type !== "TSModuleDeclaration") return { path: [], block: body! };
  const { path, block } = unfold(body);
  return { path: [...identifiersOf(body.id).map(({ name }) => name), ...path], block };
}

/** The names that a declaration gives to values. A namespace that holds only types is none. */
function valuesOf(node: Ast.Statement): string[] {
  if ("declare" in node && node.declare) return [];
  const namesIn = (id?: Ast.Node | null): string[] => identifiersOf(id).map(({ name }) => name);
  switch (node.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
      return namesIn(node.id);
    case "TSModuleDeclaration":
      return unfold(node).block.body.some((each) => valuesOf(declarationOf(each)).length > 0)
        ? namesIn(node.id)
        : [];
    default:
      return [];
  }
}

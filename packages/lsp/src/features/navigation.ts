// Definitions, references and renaming of the names of the two files.
import { namesInScope } from "@tsbison/actions";
import { textOf, type Span } from "@tsbison/core";
import type { Mention, NameKind } from "../names/index.ts";
import { keyOf } from "../names/model.ts";
import type { Program } from "../program.ts";

export function definitionsOf(program: Program, mention: Mention): Span[] {
  const all = program.mentionsLike(mention);
  const [definitions, declarations] = ["definition", "declaration"].map((role) =>
    all.filter((each) => each.role === role),
  );
  return (definitions.length > 0 ? definitions : declarations.slice(0, 1)).map(({ span }) => span);
}

export function referencesTo(program: Program, mention: Mention, withDefinitions: boolean): Span[] {
  const all = program.mentionsLike(mention);
  return all.filter(({ role }) => withDefinitions || role !== "definition").map(({ span }) => span);
}

/** Its message tells the user why. */
export class RenameRefused extends Error {}

const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u;
const SYMBOL = /^[\p{ID_Start}_][\p{ID_Continue}.-]*$/u;

const SHAPES: Record<NameKind, [shape: RegExp, what: string]> = {
  token: [IDENTIFIER, "a token"],
  nonterminal: [SYMBOL, "a nonterminal"],
  label: [/^\p{Lu}\p{ID_Continue}*$/u, "a label, which starts with a capital"],
  field: [SYMBOL, "a [name]"],
  parameter: [IDENTIFIER, "a parameter"],
  definition: [/^[A-Za-z_][\w-]*$/, "a definition"],
  condition: [/^[A-Za-z_]\w*$/, "a start condition"],
};

export function refuseUnrenamable(program: Program, mention: Mention): void {
  const isBuiltIn = definitionsOf(program, mention).length === 0 && mention.kind !== "nonterminal";
  if (mention.spelling === "other")
    throw new RenameRefused(`${textOf(mention.span)} is no name to change`);
  if (isBuiltIn) throw new RenameRefused(`${mention.name} is not defined in these files`);
}

export function renamingEdits(
  program: Program,
  mention: Mention,
  name: string,
): { span: Span; text: string }[] {
  refuseUnrenamable(program, mention);
  const [shape, what] = SHAPES[mention.kind];
  if (!shape.test(name)) throw new RenameRefused(`${name} cannot be the name of ${what}`);
  if (name !== mention.name && isTaken(program, mention, name))
    throw new RenameRefused(`${name} is already in use`);
  const renamed = program.mentionsLike(mention).filter(({ spelling }) => spelling !== "other");
  return renamed.map(({ span, spelling }) => {
    const needsBrackets = spelling === "reference" && !IDENTIFIER.test(name);
    return { span, text: needsBrackets ? `[${name}]` : name };
  });
}

function isTaken(
  { mentions, sketch }: Program,
  { kind, key, span }: Mention,
  name: string,
): boolean {
  if (kind === "field") {
    // Its own mentions reach as far as the actions that can see it.
    const own = mentions.filter((each) => each.key === key);
    const rule = sketch.tree!.alternatives.find(
      (each) => each.span.start <= own[0].span.start && own[0].span.end <= each.span.end,
    );
    const { start, end } = rule?.span ?? span;
    return mentions.some(
      (each) =>
        each.kind === kind &&
        each.name === name &&
        start <= each.span.start &&
        each.span.end <= end,
    );
  }
  const wanted = kind === "parameter" ? key.replace(/\S+$/, () => name) : keyOf(kind, name);
  if (name === "error" || mentions.some((each) => each.key === wanted)) return true;
  // Code names these two, and a variable or a hook of the same name would take their place.
  const isInCode = kind === "token" || kind === "condition";
  return isInCode && (namesInScope(sketch.code).has(name) || sketch.code.mentions(name));
}

import { nearestName, readParameter, textOf } from "@tsbison/core";
import type { Diagnostics, Fix, Parameter, Span } from "@tsbison/core";
import type { GrammarCode } from "../model.ts";
import { insideOf, joined, trimmed } from "../syntax/token.ts";
import type { Directive, GrammarTree } from "../syntax/tree.ts";
import { isResultPointer, translateCDeclaration } from "./c-types.ts";
import type { Preprocessor } from "./preprocessor.ts";
import { previously } from "./symbols.ts";

type Section = "top" | "shared" | "prologue" | "instance";
export type CodeBlocks = Pick<GrammarCode, Section | "epilogue" | "parameters">;

export const NO_CODE: CodeBlocks = {
  top: [],
  shared: [],
  prologue: [],
  instance: [],
  parameters: [],
};

const SECTIONS = new Map<string, Section>([
  ["top", "top"],
  ["imports", "top"],
  ["requires", "shared"],
  ["provides", "shared"],
  ["instance", "instance"],
]);
const SCOPES = new Map<string, Parameter["scope"]>([
  ["param", "both"],
  ["parse-param", "parser"],
  ["lex-param", "scanner"],
]);

/** Sorts the code that stands outside the rules by where it will go. */
export function readCodeBlocks(
  tree: GrammarTree,
  preprocessor: Preprocessor,
  diagnostics: Diagnostics,
): CodeBlocks {
  const blocks: Record<Section, Span[]> = { top: [], shared: [], prologue: [], instance: [] };
  const add = (section: Section, code: Span): void => {
    for (const piece of preprocessor.strip(code)) blocks[section].push(piece);
  };
  for (const { name, operands, span } of tree.directives) {
    if (name === "prologue") add("prologue", insideOf(span, 2));
    if (name !== "code") continue;
    const [qualifier] = operands;
    const section = operands.length === 1 ? "prologue" : SECTIONS.get(qualifier.value);
    if (section) add(section, insideOf(operands[operands.length - 1].span));
    else {
      const text = nearestName(qualifier.value, SECTIONS.keys());
      diagnostics.error(
        "unknown-code-qualifier",
        qualifier.span,
        `%code qualifier ${qualifier.value} is not used`,
        {
          fix: text
            ? { message: `did you mean ${text}?`, edits: [{ span: qualifier.span, text }] }
            : { message: "write top, requires, provides or instance, or no qualifier" },
        },
      );
    }
  }
  const ending = tree.epilogue ? preprocessor.strip(tree.epilogue) : [];
  const epilogue = ending.pop();
  // Code above an #include in the epilogue still comes after all other module-level code.
  const prologue = [...blocks.prologue, ...ending];
  return {
    ...blocks,
    prologue,
    epilogue,
    parameters: readParameters(tree.directives, diagnostics),
  };
}

function readParameters(directives: readonly Directive[], diagnostics: Diagnostics): Parameter[] {
  const parameters = new Map<string, Parameter>();
  for (const { name, operands, keyword } of directives) {
    const scope = SCOPES.get(name);
    if (!scope) continue;
    for (const operand of operands) {
      const span = trimmed(insideOf(operand.span));
      const parameter = readParameter(span, scope);
      const old = parameter && parameters.get(parameter.name);
      if (!parameter) {
        const text = translateCDeclaration(textOf(span));
        const message = `${keyword.value} is written { name: Type }`;
        diagnostics.error(
          "malformed-parameter",
          operand.span,
          text ? `this is C: ${message}` : message,
          {
            fix: text ? fixParameter(span, text) : undefined,
          },
        );
      } else if (!old) parameters.set(parameter.name, parameter);
      else if (old.scope !== scope && old.scope !== "both" && scope !== "both") {
        parameters.set(old.name, { ...old, scope: "both" });
      } else {
        const first = joined(old.nameSpan, old.type);
        diagnostics.error(
          "duplicate-parameter",
          span,
          `parameter ${old.name} is declared twice`,
          previously(first),
        );
      }
    }
  }
  return [...parameters.values()];
}

function fixParameter(span: Span, text: string): Fix {
  return isResultPointer(textOf(span))
    ? {
        message:
          "there are no pointers: let parse return the start symbol's value, or pass an object",
      }
    : { message: `write { ${text} }`, edits: [{ span, text }] };
}

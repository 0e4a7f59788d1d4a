// What the user's code says of how it is to be run.
import type { NameUse } from "@tsbison/actions";
import type { Analysis } from "@tsbison/compiler";
import { lineText, positionAt, textOf } from "@tsbison/core";

const ENTRY_POINTS = ["main", "yyparse", "yylex"];
/** These may also only prepare something, so they start the program only if it finds its input. */
const PARSE_FUNCTIONS = ["parse", "tryParse"];
const READS_INPUT = /\breadFileSync\(\s*0\b|\/dev\/stdin|\bprocess\.(?:argv|stdin)\b/;

export function hasOwnYylex({ code, grammar }: Analysis): boolean {
  const names = ["yylex", `${grammar?.settings.prefix}lex`];
  return code.declarations.some(({ name }) => names.includes(name));
}

/** The files end as a script does, with a call such as `main();`, so that loading them runs them. */
export function startsItself({ code, grammar, spec }: Analysis): boolean {
  const epilogues = [grammar?.code.epilogue ?? [], spec?.code.epilogue ?? []].flat();
  return epilogues.some((span) => {
    const facts = code.factsOf(span);
    const hasMain = facts?.declarations.some(({ name }) => name === "main");
    const findsInput = !hasMain && READS_INPUT.test(textOf(span));
    const starts = findsInput ? [...ENTRY_POINTS, ...PARSE_FUNCTIONS] : ENTRY_POINTS;
    return facts?.names.some((use) => starts.includes(use.name) && isUnconditionalCall(use));
  });
}

function isUnconditionalCall({ role, insideFunction, span }: NameUse): boolean {
  if (role !== "call" || insideFunction) return false;
  return !/^(?:\s|if\b)/.test(lineText(span.file, positionAt(span.file, span.start).line));
}

/** Nothing gives these a value when there is no `main`. */
export function requiredParameters({ grammar, spec }: Analysis): string[] {
  const parameters = [...(grammar?.code.parameters ?? []), ...(spec?.code.parameters ?? [])];
  return [...new Set(parameters.filter(({ isOptional }) => !isOptional).map(({ name }) => name))];
}

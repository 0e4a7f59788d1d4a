// What the user's code says of how it is to be run.
import type { Analysis } from "@tsbison/compiler";
import { lineText, positionAt, type NameUse } from "@tsbison/core";

const ENTRY_POINTS = ["main", "yyparse", "yylex"];

export function hasOwnYylex({ code, grammar }: Analysis): boolean {
  const names = ["yylex", `${grammar?.settings.prefix}lex`];
  return [...code.values()].some((facts) =>
    facts.declarations.some(({ name }) => names.includes(name)),
  );
}

/** The files end as a script does, with a call such as `main();`, so that loading them runs them. */
export function startsItself({ code, grammar, spec }: Analysis): boolean {
  const epilogues = [grammar?.code.epilogue ?? [], spec?.code.epilogue ?? []].flat();
  return epilogues.some((span) => code.get(span)?.names.some(isUnconditionalStart));
}

function isUnconditionalStart({ name, role, insideFunction, span }: NameUse): boolean {
  if (role !== "call" || insideFunction || !ENTRY_POINTS.includes(name)) return false;
  return !/^(?:\s|if\b)/.test(lineText(span.file, positionAt(span.file, span.start).line));
}

/** Nothing gives these a value when there is no `main`. */
export function requiredParameters({ grammar, spec }: Analysis): string[] {
  const parameters = [...(grammar?.code.parameters ?? []), ...(spec?.code.parameters ?? [])];
  return [...new Set(parameters.filter(({ isOptional }) => !isOptional).map(({ name }) => name))];
}

// What the user's code says of how it is to be run.
import type { CodeFacts } from "@tsbison/actions";
import type { Analysis } from "@tsbison/compiler";

const ENTRY_POINTS = ["main", "yyparse", "yylex"];
/** These may also only prepare something, so they start the program only if it finds its input. */
const PARSE_FUNCTIONS = ["parse", "tryParse"];

export function hasOwnYylex({ code, grammar }: Analysis): boolean {
  const names = ["yylex", `${grammar?.settings.prefix}lex`];
  return code.declarations.some(({ name }) => names.includes(name));
}

/** The files end as a script does, with a call such as `main();`, so that loading them runs them. */
export function startsItself({ code, grammar, spec }: Analysis): boolean {
  const epilogues = [grammar?.code.epilogue ?? [], spec?.code.epilogue ?? []].flat();
  return epilogues.some((span) => {
    const facts = code.factsOf(span);
    if (!facts) return false;
    const hasMain = facts.declarations.some(({ name }) => name === "main");
    const starts = [...ENTRY_POINTS, ...(!hasMain && findsInput(facts) ? PARSE_FUNCTIONS : [])];
    return facts.names.some(
      ({ name, role, insideFunction, isConditional }) =>
        starts.includes(name) && role === "call" && !insideFunction && !isConditional,
    );
  });
}

function findsInput({ names, strings, readsDescriptorZero }: CodeFacts): boolean {
  const usesProcess = names.some(
    ({ name, member }) => name === "process" && ["argv", "stdin"].includes(member?.name ?? ""),
  );
  return usesProcess || readsDescriptorZero || strings.includes("/dev/stdin");
}

/** Nothing gives these a value when there is no `main`. */
export function requiredParameters({ grammar, spec }: Analysis): string[] {
  const parameters = [...(grammar?.code.parameters ?? []), ...(spec?.code.parameters ?? [])];
  return [...new Set(parameters.filter(({ isOptional }) => !isOptional).map(({ name }) => name))];
}

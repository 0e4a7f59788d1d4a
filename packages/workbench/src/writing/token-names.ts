import type { Expression, UserCode } from "@tsbison/actions";
import { TOKEN_NAMES } from "../running/protocol.ts";

const CONSTANT = /^\p{Lu}/u;

/**
 * With no grammar, tokens are whatever the scanner's code declares. This is code for the end of its
 * module, which gives for each rule the names by which what the rule returns may go.
 */
export function tokenNamesCode(code: UserCode): string {
  const { spec, grammar } = code;
  if (!spec || grammar) return "";
  const isVisible = (name: string): boolean => code.find("scanner", name, false) !== undefined;
  const nameOf = (value: Expression): string | undefined => {
    if (value.kind === "member" && isVisible(value.object)) return value.object;
    const isConstant = value.kind === "name" && CONSTANT.test(value.name) && isVisible(value.name);
    return isConstant ? value.name : undefined;
  };
  const returned = spec.rules.map(
    ({ action }) => (action && code.factsOf(action)?.returns.flatMap(({ values }) => values)) ?? [],
  );
  const declared = code.declarations
    .filter(({ name, keyword }) => ["const", "enum", "import"].includes(keyword) && isVisible(name))
    .map(({ name }) => name)
    .filter((name) => CONSTANT.test(name));
  const all = new Set([...returned.flat().flatMap((value) => nameOf(value) ?? []), ...declared]);
  const byRule = returned.map((values) => {
    const named = values.filter(
      ({ kind }) => !["number", "string", "firstCharacter"].includes(kind),
    );
    const own = named.map(nameOf);
    return own.includes(undefined) ? [...all] : own;
  });
  // An import that turns out to be a type has no value.
  const getters = [...all].map(
    (name) => `${name}: () => typeof ${name} === "undefined" ? undefined : ${name}`,
  );
  return `\nexport const ${TOKEN_NAMES} = { byRule: ${JSON.stringify(byRule)}, values: { ${getters.join(", ")} } };\n`;
}

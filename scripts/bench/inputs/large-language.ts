// The C-like language, grown to 400 keywords by 1,500 more kinds of statement, in the manner of SQL.
import { createRandom } from "../../../tests/support/random.ts";
import { KEYWORDS } from "../contestants/vocabulary.ts";
import { WORDS } from "./words.ts";

const KEYWORD_COUNT = 400;
const FORM_COUNT = 1500;
const VERB_COUNT = 100;

/** `verb keyword operand keyword operand ;`, where the field `name` holds a name. */
export interface Form {
  readonly type: string;
  readonly verb: string;
  readonly clauses: readonly { keyword: string; field: string }[];
}

export interface LargeLanguage {
  readonly forms: readonly Form[];
  readonly grammar: string;
  readonly scanner: string;
}

export function enlarge(grammar: string, scanner: string): LargeLanguage {
  const keywords = inventKeywords();
  const forms = inventForms(keywords);
  const tokens = keywords.map((word) => `%token ${tokenOf(word)}\n`).join("");
  const patterns = keywords.map((word) => `"${word}"  return ${tokenOf(word)};\n`).join("");
  return {
    forms,
    grammar: grammar.replace("\n%%\n", `\n${tokens}%%\n`) + forms.map(ruleOf).join(""),
    scanner: scanner.replace("\n%%\n", `\n%%\n${patterns}`),
  };
}

function inventKeywords(): string[] {
  const random = createRandom(2);
  const syllable = () => random.pick([..."bcdfglmnprstvw"]) + random.pick([..."aeiou"]);
  const taken = new Set([...KEYWORDS, ...WORDS]);
  const invented = new Set<string>();
  while (invented.size + KEYWORDS.length < KEYWORD_COUNT) {
    const word = random.times(2, 4, syllable).join("");
    if (!taken.has(word)) invented.add(word);
  }
  return [...invented];
}

/** No two forms start with the same two keywords, so the grammar has no conflict. */
function inventForms(keywords: string[]): Form[] {
  const random = createRandom(3);
  const links = keywords.slice(VERB_COUNT);
  return Array.from({ length: FORM_COUNT }, (_, index) => {
    const fields = random.pick([["name"], ["value"], ["name", "value"], ["value", "other"]]);
    const clauses = fields.map((field, position) => ({
      keyword: position === 0 ? links[index % links.length] : random.pick(links),
      field,
    }));
    return { type: `Form${index}`, verb: keywords[index % VERB_COUNT], clauses };
  });
}

function tokenOf(keyword: string): string {
  return `K_${keyword.toUpperCase()}`;
}

function ruleOf({ type, verb, clauses }: Form): string {
  const symbols = clauses.map(
    ({ keyword, field }) => `${tokenOf(keyword)} ${field === "name" ? "NAME" : "expr"}`,
  );
  const fields = clauses.map(({ field }, index) => `${field}: $${3 + 2 * index}`);
  const action = `{ $$ = { type: "${type}", ${fields.join(", ")}, loc: @$ }; }`;
  return `statement: ${tokenOf(verb)} ${symbols.join(" ")} ';' ${action} ;\n`;
}

// The process that makes mistakes of one token in good texts, and counts how the parser takes them.
// mistakes MODULE COUNT FILE...
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createRandom } from "../../../tests/support/random.ts";

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface Outcome {
  readonly value: unknown;
  readonly errors: { message: string; repairs?: { edits: Edit[] }[] }[];
}

/** A front end that repairs. */
interface Language {
  tryParse(text: string): Outcome;
  tokensOf(text: string): Iterable<{ location: { start: number; end: number } }>;
}

/** How many mistakes gave no tree; other than one message; edits that leave an error. */
export interface Shortfalls {
  noTree: number;
  notOneMessage: number;
  notMended: number;
}

const [modulePath, count, ...files] = process.argv.slice(2);
const language: Language = await import(pathToFileURL(modulePath).href);
const random = createRandom(1);

const samples = files.map((file) => {
  const text = readFileSync(file, "utf8");
  const [problem] = language.tryParse(text).errors;
  if (problem) throw new Error(`${file} is broken as it is: ${problem.message}`);
  return { text, tokens: Array.from(language.tokensOf(text), ({ location }) => location) };
});

/** A token that comes in is one of the same file, so common tokens come most often. */
function withMistake(kind: number): string {
  const { text, tokens } = random.pick(samples);
  const [{ start, end }, other] = [random.pick(tokens), random.pick(tokens)];
  const added = kind === 0 ? "" : text.slice(other.start, other.end);
  return `${text.slice(0, start)} ${added} ${text.slice(kind === 1 ? start : end)}`;
}

function mended(text: string, { errors }: Outcome): string {
  const edits = errors.flatMap(({ repairs }) => repairs?.[0]?.edits ?? []);
  return edits.reduceRight(
    (rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end),
    text,
  );
}

const shortfalls: Shortfalls = { noTree: 0, notOneMessage: 0, notMended: 0 };
for (let made = 0; made < Number(count);) {
  const text = withMistake(made % 3);
  const outcome = language.tryParse(text);
  // Such a change may leave the text good, and is then no mistake.
  if (outcome.errors.length === 0) continue;
  made++;
  if (outcome.value === undefined) shortfalls.noTree++;
  if (outcome.errors.length !== 1) shortfalls.notOneMessage++;
  if (language.tryParse(mended(text, outcome)).errors.length > 0) shortfalls.notMended++;
}
console.log(JSON.stringify(shortfalls));

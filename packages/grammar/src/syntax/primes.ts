// Textbooks name a rule's tail `E'`. Read as written, each prime would open a character literal.
import { textOf, type Diagnostics, type SourceFile, type Span } from "@tsbison/core";
import { matchAt } from "./misplaced.ts";

const PRIMES = /['′’]+/y;
const CHARACTER_LITERAL = /'(?:[^'\\\n]|\\[^\n][^'\n]{0,8})'|’.['’]/uy;
const PRIMED_HEAD = /^[ \t]*([\p{ID_Continue}.-]+)['′’]+[ \t]*(?::(?!')|-+>|→)/gmu;

/** Gathers the names that have primes, to report them all as one error. */
export class Primes {
  private readonly file: SourceFile;
  private readonly found: { span: Span; text: string }[] = [];
  private heads?: ReadonlySet<string>;

  constructor(file: SourceFile) {
    this.file = file;
  }

  /** If primes follow the name: where they end, and the name to read in place of the whole. */
  after(name: Span): { end: number; value: string } | undefined {
    const primes = matchAt(PRIMES, this.file, name.end);
    if (!primes) return undefined;
    const stem = textOf(name);
    // `a'+'` is a name and a token, but `E' '+'` is not where `E'` has a rule.
    if (matchAt(CHARACTER_LITERAL, this.file, name.end) && !this.hasRule(stem)) return undefined;
    const count = primes.end - primes.start;
    const value = `${stem}_prime${count > 1 ? count : ""}`;
    this.found.push({ span: { ...name, end: primes.end }, text: value });
    return { end: primes.end, value };
  }

  report(diagnostics: Diagnostics): void {
    const [first] = this.found;
    if (!first) return;
    const isTaken = this.found.some(({ text }) => this.file.text.includes(text));
    const message = `a name cannot hold a prime: ${textOf(first.span)}`;
    diagnostics.error("prime-in-name", first.span, message, {
      fix: isTaken
        ? { message: "give it a name of letters, digits and underscores" }
        : { message: `write ${first.text}`, edits: this.found },
    });
  }

  private hasRule(stem: string): boolean {
    this.heads ??= new Set(Array.from(this.file.text.matchAll(PRIMED_HEAD), ([, head]) => head));
    return this.heads.has(stem);
  }
}

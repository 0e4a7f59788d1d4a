import type { FileCode, UserCode } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { Automaton, ParseTables } from "@tsbison/lalr";
import type { Dfa, ScannerSpec } from "@tsbison/lexer-spec";
import type { Returned } from "./tokens/returned-tokens.ts";

/** What the checks look at. A part is absent when its file is, or when an error stopped its stage. */
export interface Subject {
  readonly user: UserCode;
  readonly returned: readonly Returned[];
  readonly grammar?: Grammar;
  readonly ofGrammar?: FileCode;
  readonly automaton?: Automaton;
  readonly tables?: ParseTables;
  readonly spec?: ScannerSpec;
  readonly ofScanner?: FileCode;
  readonly dfa?: Dfa;
  /** Each file that was given could be read. Until then, what one lacks may be in the other. */
  readonly isWhole?: true;
}

/** A subject that has these parts. */
export type With<Part extends keyof Subject> = Subject & Required<Pick<Subject, Part>>;

export const GRAMMAR = ["grammar", "ofGrammar"] as const;
export const SCANNER = ["spec", "ofScanner"] as const;
export const PAIR = [...GRAMMAR, ...SCANNER] as const;

export type WithGrammar = With<(typeof GRAMMAR)[number]>;
export type WithScanner = With<(typeof SCANNER)[number]>;
export type WithPair = WithGrammar & WithScanner;

export type Check = (subject: Subject, diagnostics: Diagnostics) => void;

/** A check that runs only where the subject has the parts that it needs. */
export function given<Part extends keyof Subject>(
  parts: readonly Part[],
  check: (subject: With<NoInfer<Part>>, diagnostics: Diagnostics) => void,
): Check {
  const hasParts = (subject: Subject): subject is With<Part> =>
    parts.every((part) => subject[part] !== undefined);
  return (subject, diagnostics) => (hasParts(subject) ? check(subject, diagnostics) : undefined);
}

import type { Diagnostics } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { Dfa, ScannerSpec } from "@tsbison/lexer-spec";
import { checkDollarNames } from "./dollar-names.ts";
import { checkGroupNames } from "./group-names.ts";
import type { Code } from "./read-code.ts";
import { checkBeginTargets, checkStartConditions } from "./start-conditions.ts";
import type { Returned } from "./tokens/returned-tokens.ts";
import { checkUnreturnedTokens, checkUnusedTokens } from "./tokens/token-coverage.ts";
import { checkTokenValues } from "./tokens/token-values.ts";
import { checkUndeclaredTokens, checkUndefinedTokens } from "./tokens/undeclared-tokens.ts";

export interface Subject {
  readonly spec: ScannerSpec;
  readonly dfa?: Dfa;
  readonly grammar?: Grammar;
  readonly code: Code;
  readonly returned: readonly Returned[];
  /** A grammar was given, even if it could not be read. */
  readonly hasGrammar: boolean;
}

/** The checks that read a scanner's actions, alone or beside the grammar. */
export function checkActions(subject: Subject, diagnostics: Diagnostics): void {
  const { spec, dfa, grammar, returned, hasGrammar } = subject;
  const { ofGrammar, ofScanner } = subject.code;
  const code = ofScanner!;
  checkDollarNames(code, diagnostics);
  checkGroupNames(spec, code, diagnostics);
  const errorCount = diagnostics.errorCount;
  checkBeginTargets(spec, code, diagnostics);
  if (hasGrammar && !grammar) return;

  // A misspelt condition would also look as if it were never entered.
  if (diagnostics.errorCount === errorCount) {
    checkStartConditions(spec, code, ofGrammar?.all ?? [], diagnostics);
  }
  if (!grammar) return checkUndefinedTokens(returned, diagnostics);

  checkUndeclaredTokens(returned, grammar, diagnostics);
  checkTokenValues(returned, grammar, code, diagnostics);
  if (!dfa) return;
  checkUnusedTokens(returned, grammar, dfa, diagnostics);
  if (code.isComplete) checkUnreturnedTokens(returned, grammar, ofGrammar!, dfa, diagnostics);
}

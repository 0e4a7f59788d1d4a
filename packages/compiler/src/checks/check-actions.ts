import { namesInScope, type FileCode } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
import type { Action, Grammar } from "@tsbison/grammar";
import type { Automaton, ParseTables } from "@tsbison/lalr";
import type { Dfa, ScannerSpec } from "@tsbison/lexer-spec";
import type { GenerateOptions } from "../api.ts";
import { checkConditionFlow } from "./conditions/flow.ts";
import { checkMissingEof } from "./conditions/missing-eof.ts";
import { checkBeginTargets } from "./conditions/targets.ts";
import { checkDollarNames } from "./names/dollar-names.ts";
import { checkGroupNames } from "./names/group-names.ts";
import { checkHiddenHooks } from "./names/hidden-hooks.ts";
import { checkLoadOrder } from "./names/load-order.ts";
import { checkMain } from "./names/main.ts";
import { checkOtherTools } from "./names/other-tools.ts";
import { checkRedeclarations, checkRepeatedExports } from "./names/repeated-names.ts";
import { checkUndefinedNames } from "./names/undefined-names.ts";
import type { Code } from "./read-code.ts";
import { checkEarlyReturns } from "./rules/early-return.ts";
import { checkLookaheadText } from "./rules/lookahead-text.ts";
import { checkLostResults } from "./rules/lost-result.ts";
import { checkPunctuationValues } from "./rules/punctuation-value.ts";
import { checkDigitText } from "./tokens/digit-text.ts";
import { checkEndlessEof } from "./tokens/endless-eof.ts";
import { checkOwnTokens } from "./tokens/own-tokens.ts";
import { checkReturnedText } from "./tokens/returned-text.ts";
import type { Returned } from "./tokens/returned-tokens.ts";
import { checkUnreturnedTokens, checkUnusedTokens } from "./tokens/token-coverage.ts";
import { checkTokenValues, checkValueObject } from "./tokens/token-values.ts";
import { checkUndeclaredTokens, checkUndefinedTokens } from "./tokens/undeclared-tokens.ts";

export interface Subject {
  readonly options: GenerateOptions;
  readonly spec?: ScannerSpec;
  readonly dfa?: Dfa;
  readonly grammar?: Grammar;
  readonly automaton?: Automaton;
  readonly tables?: ParseTables;
  readonly code: Code;
  readonly returned: readonly Returned[];
}

/** The checks that read the actions, of one file or of both. */
export function checkActions(subject: Subject, diagnostics: Diagnostics): void {
  const { options, spec, grammar, automaton, tables, code } = subject;
  // What one file lacks may be in the other, so nothing is missed until both can be read.
  const isWhole = !options.grammar === !grammar && !options.scanner === !spec;
  if (grammar) {
    checkPunctuationValues(grammar, diagnostics);
    checkEarlyReturns(grammar, code.user, diagnostics);
    checkLostResults(grammar, code.user, diagnostics);
  }
  if (automaton && tables) checkLookaheadText(automaton, tables, code.ofGrammar!, diagnostics);
  if (spec) checkScanner(spec, code.ofScanner!, isWhole ? code : undefined, diagnostics);
  if (!isWhole) return;
  if (spec && grammar) checkPair(subject, spec, grammar, diagnostics);
  else checkUndefinedTokens(subject.returned, diagnostics);
  if (code.ofScanner) checkOwnTokens(subject.returned, code.ofScanner, !!grammar, diagnostics);
  checkHiddenHooks(code, diagnostics);
  checkNames(subject, diagnostics);
  if (diagnostics.errorCount > 0) return;
  checkRedeclarations(code.user, diagnostics);
  checkRepeatedExports(code.user, diagnostics);
}

function checkScanner(
  spec: ScannerSpec,
  code: FileCode,
  whole: Code | undefined,
  diagnostics: Diagnostics,
): void {
  checkDollarNames(code, diagnostics);
  checkGroupNames(spec, code, diagnostics);
  const errorCount = diagnostics.errorCount;
  checkOtherTools(code, diagnostics);
  checkBeginTargets(spec, code, diagnostics);
  // A condition that is entered in a wrong way would also look as if it were never entered.
  if (whole && diagnostics.errorCount === errorCount) {
    const entered = checkConditionFlow(spec, code, whole.ofGrammar?.all ?? [], diagnostics);
    checkMissingEof(entered, spec, code, !!whole.ofGrammar, diagnostics);
  }
}

function checkPair(
  { code, dfa, returned }: Subject,
  spec: ScannerSpec,
  grammar: Grammar,
  diagnostics: Diagnostics,
): void {
  const [ofScanner, ofGrammar] = [code.ofScanner!, code.ofGrammar!];
  checkUndeclaredTokens(returned, grammar, diagnostics);
  checkReturnedText(returned, grammar, code.user.tokens, dfa, diagnostics);
  checkTokenValues(returned, grammar, ofScanner, diagnostics);
  checkValueObject(grammar, [ofScanner, ofGrammar], diagnostics);
  checkLoadOrder(grammar, ofGrammar, ofScanner, diagnostics);
  checkEndlessEof(returned, spec, grammar, ofGrammar, diagnostics);
  if (!dfa) return;
  checkDigitText(returned, grammar, ofScanner, dfa, diagnostics);
  checkUnusedTokens(returned, grammar, code.user.tokens, dfa, diagnostics);
  if (ofScanner.isComplete)
    checkUnreturnedTokens(
      returned,
      grammar,
      code.user.tokens,
      [ofGrammar, ofScanner],
      dfa,
      diagnostics,
    );
}

/** Comes last, and keeps quiet about a name that another check has spoken of. */
function checkNames({ grammar, spec, code, returned }: Subject, diagnostics: Diagnostics): void {
  const provided = namesInScope(code.user);
  const undeclared = returned.filter(({ meaning }) => meaning.kind === "undeclared");
  const references = (grammar ? actionsOf(grammar) : []).flatMap(
    (action) => action?.references ?? [],
  );
  const spans = [...diagnostics.list, ...undeclared, ...references].map(({ span }) => span);
  const files = [
    { file: grammar?.file, code: code.ofGrammar, other: code.ofScanner },
    { file: spec?.file, code: code.ofScanner, other: code.ofGrammar },
  ];
  for (const { file, code, other } of files) {
    if (!code) continue;
    const explained = new Set(spans.filter((span) => span.file === file).map(({ start }) => start));
    const holdsC = diagnostics.list.some(
      ({ category, span }) => category === "c-code" && span.file === file,
    );
    if (!holdsC) checkUndefinedNames({ code, other, provided, explained }, diagnostics);
    if (!spec?.settings.main) checkMain(code, diagnostics);
  }
}

function actionsOf({ rules, symbols, code }: Grammar): (Action | undefined)[] {
  const handlers = symbols.flatMap(({ destructor, printer }) => [destructor, printer]);
  return [...rules.map(({ action }) => action), ...handlers, ...code.initialActions];
}

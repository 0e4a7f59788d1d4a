import type { Variables } from "../declarations/variables.ts";
import type { Reading } from "../reading.ts";
import type { DraftRule } from "../rules/draft-rules.ts";
import type { WrittenRules } from "../shorthand/written-rules.ts";
import type { GrammarTree } from "../syntax/tree.ts";
import { checkGlrDirectives } from "./glr.ts";
import { checkDescriptions } from "./descriptions.ts";
import { checkDroppedValues } from "./dropped-values.ts";
import { checkLabels } from "./labels.ts";
import { checkShorthand } from "./shorthand.ts";
import { checkSkeleton } from "./skeleton.ts";
import { checkDanglingAliases, checkUndefinedSymbols } from "./symbols.ts";
import { checkValues } from "./values.ts";
import { checkPosixYacc } from "./yacc.ts";

/** A grammar whose rules are read, and not yet numbered. */
export interface Draft {
  readonly tree: GrammarTree;
  readonly variables: Variables;
  /** The rules as they are written, without those of the start symbols. */
  readonly rules: readonly DraftRule[];
  /** The same, if the file has shorthand or labels. */
  readonly shorthand?: WrittenRules;
  readonly reading: Reading;
}

/**
 * `complete`: the parser skipped nothing, so what is not found is truly missing. `sound`: there is
 * no error so far. `forBison`: the actions are dropped, so the file is one that bison reads too.
 */
type Condition = "complete" | "sound" | "forBison" | "posix";

/** In the order in which they run. */
const CHECKS: readonly (readonly [when: readonly Condition[], check: (draft: Draft) => void])[] = [
  // A symbol that is no token and has no rules.
  [["complete"], ({ tree, reading }) => checkUndefinedSymbols(tree, reading)],
  // A `$$` that is unset or has no type, and a value that is never used.
  [["complete"], ({ rules, reading }) => checkValues(rules, reading)],
  // An %inline rule that uses itself, and a list of what can be empty.
  [[], ({ shorthand, reading }) => shorthand && checkShorthand(shorthand, reading)],
  // A label or a field that cannot be.
  [[], ({ shorthand, reading }) => shorthand && checkLabels(shorthand, reading)],
  // A value that the tree would lose for want of a label.
  [["sound"], ({ shorthand, reading }) => shorthand && checkDroppedValues(shorthand, reading)],
  // A description for messages, of what is written out.
  [[], ({ shorthand, reading }) => shorthand && checkDescriptions(reading)],
  // A string that is no token's alias. A declaration in error may have been meant to make it one.
  [["sound"], ({ reading }) => checkDanglingAliases(reading)],
  // `%dprec` and `%merge`, then settings that the skeleton lacks: bison gets this far only without errors.
  [["sound"], ({ tree, reading }) => checkGlrDirectives(tree, reading)],
  [
    ["sound", "forBison"],
    ({ tree, variables, reading }) => checkSkeleton(tree, variables, reading),
  ],
  // What POSIX yacc lacks, whatever else is wrong.
  [["posix"], ({ tree, reading }) => checkPosixYacc(tree, reading)],
];

/** `errorsBefore` is the count of errors that are not this file's. */
export function checkDraft(draft: Draft, errorsBefore: number): void {
  const { hasActions, diagnostics } = draft.reading;
  const holds: Record<Condition, () => boolean> = {
    complete: () => draft.tree.isComplete,
    sound: () => diagnostics.errorCount === errorsBefore,
    forBison: () => !hasActions,
    posix: () => diagnostics.isEnabled("yacc"),
  };
  for (const [when, check] of CHECKS) {
    if (when.every((condition) => holds[condition]())) check(draft);
  }
}

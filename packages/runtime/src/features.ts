/**
 * What a pair of files may use. The runtime tests these as `if (yyuses.name)`, `if (!yyuses.name)`
 * or `if (yyuses.name && ...)`, and codegen keeps only the branch that applies.
 */
export interface Features {
  readonly grammar: boolean;
  readonly scanner: boolean;
  readonly union: boolean;
  /** Locations name their file, since the input may have several. */
  readonly filenames: boolean;

  readonly bytes: boolean;
  readonly keepsCarriageReturns: boolean;
  /** Some pattern starts with `^`. */
  readonly anchors: boolean;
  readonly trailingContext: boolean;
  readonly groups: boolean;
  readonly reject: boolean;
  readonly more: boolean;
  readonly queue: boolean;
  readonly unput: boolean;
  readonly wholeLines: boolean;
  readonly buffers: boolean;
  /** Hooks move the buffer on from the match, as `input`, `unput` and `yymore` do. */
  readonly leavesMatch: boolean;
  /** Another input may follow, by `yyin` or `yywrap`. */
  readonly yyin: boolean;
  readonly conditions: boolean;
  /** The DFA can read any distance past an accepting state in vain. */
  readonly overshoots: boolean;
  /** The patterns tell characters beyond ASCII apart. */
  readonly wideClasses: boolean;
  readonly conditionStack: boolean;
  /** Unmatched text is echoed, or some action is `ECHO` alone. */
  readonly echo: boolean;
  /** A match may give back all its text. */
  readonly stalls: boolean;
  readonly endRules: boolean;
  readonly ruleNumber: boolean;
  readonly entryCode: boolean;
  readonly userInit: boolean;
  /** The scanner's code advances `yylloc` itself. */
  readonly manualLocations: boolean;
  /** Code outside the actions refers to the scanner now running. */
  readonly ambientScanner: boolean;
  /** `REJECT` or `yyterminate` stands where it cannot be a `return`. */
  readonly scannerJumps: boolean;
  /** Some hook can stop the scanner with an error. */
  readonly scannerFails: boolean;
  readonly scannerTrace: boolean;

  readonly locations: boolean;
  readonly lac: boolean;
  readonly destructors: boolean;
  readonly initialAction: boolean;
  readonly severalStarts: boolean;
  /** Some rule has `error`, or something watches the stack being searched for one. */
  readonly recovers: boolean;
  /** An action may end the parse or start recovery. */
  readonly actionSignals: boolean;
  /** The parser could go round for ever at one token: by recovery, or by rules that take the end. */
  readonly rereads: boolean;
  /** Or by reductions alone, which takes an empty rule or one of a lone nonterminal. */
  readonly reducesInPlace: boolean;
  /** Actions read or change the lookahead. */
  readonly lookaheadHooks: boolean;
  readonly simpleMessages: boolean;
  readonly bisonMessages: boolean;
  /** Neither of those. */
  readonly ownMessages: boolean;
  /** A message may have more expected tokens than it lists. */
  readonly manyTokens: boolean;
  /** Destructors or the trace watch the stack being emptied. */
  readonly cleanup: boolean;
  readonly userError: boolean;
  readonly userReport: boolean;
  readonly ambientParser: boolean;
  readonly parserJumps: boolean;
  readonly parserTrace: boolean;
  /** A grammar alone defines `yylex`. */
  readonly ownLexer: boolean;
}

export declare const yyuses: Features;

// A hook is a name that flex or bison gives to the actions, such as `yytext` or `YYERROR`.

/** What a hook does, for the stages that follow an action without running it. */
export type HookEffect =
  | "begin"
  | "push"
  | "pop"
  | "readCondition"
  | "echo"
  | "more"
  | "less"
  | "input"
  | "queue"
  | "reject"
  | "terminate";

interface Traits {
  /** Other spellings of the same hook. */
  readonly aliases?: readonly string[];
  readonly effect?: HookEffect;
  /** Under the prefix `calc`, `yytext` may also be written `calctext`. */
  readonly takesPrefix?: boolean;
  /** A grammar that has no .l file has it too. */
  readonly isOfAnyLexer?: boolean;
  /** It belongs to neither a scanner nor a parser, but exists only where there is a .l file. */
  readonly needsScanner?: boolean;
  /** A token of this name comes first, and so does a declaration in either file. */
  readonly givesWay?: boolean;
}

interface Row<Name extends string> extends Traits {
  /** The canonical spelling. */
  readonly name: Name;
  /** Whose state it works on. */
  readonly owner: "scanner" | "parser" | "none";
  /**
   * A `variable` can be assigned, and a `value` cannot. A `command` is called even when it is
   * written with no parentheses, and a `method` only with them. A `jump` leaves the action.
   */
  readonly form: "variable" | "value" | "command" | "method" | "jump";
}

function group<Name extends string>(
  owner: Row<Name>["owner"],
  form: Row<Name>["form"],
  rows: Record<Name, Traits>,
): Row<Name>[] {
  return (Object.keys(rows) as Name[]).map((name) => ({ name, owner, form, ...rows[name] }));
}

const takesPrefix = true;
const isOfAnyLexer = true;

const TABLE = [
  ...group("scanner", "variable", {
    yytext: { takesPrefix, isOfAnyLexer },
    yyleng: { takesPrefix },
    yylineno: { takesPrefix, isOfAnyLexer },
    yycolno: {},
    yycolumn: {},
    yylval: { takesPrefix, isOfAnyLexer },
    yylloc: { takesPrefix, isOfAnyLexer },
    yyextra: {},
    yyin: { takesPrefix },
    yyout: { takesPrefix },
    yyfilename: {},
    yyline: {},
    yy_act: {},
    YY_CURRENT_BUFFER: {},
  }),
  ...group("scanner", "value", {
    yygroups: {},
    YY_START: { aliases: ["YYSTATE"], effect: "readCondition" },
  }),
  ...group("scanner", "command", {
    ECHO: { aliases: ["yyecho"], effect: "echo" },
    yymore: { effect: "more" },
    yystart: { effect: "readCondition" },
    yy_top_state: { effect: "readCondition" },
    yy_pop_state: { effect: "pop" },
    YY_AT_BOL: { aliases: ["yy_at_bol", "yyatbol"] },
    YY_FLUSH_BUFFER: { aliases: ["yy_flush_current_buffer"], takesPrefix },
    YY_NEW_FILE: {},
  }),
  ...group("scanner", "method", {
    BEGIN: { aliases: ["yybegin"], effect: "begin" },
    yy_push_state: { effect: "push" },
    yyless: { effect: "less" },
    unput: { aliases: ["yyunput"] },
    input: { aliases: ["yyinput"], effect: "input" },
    output: {},
    yy_set_bol: { aliases: ["yysetbol"] },
    yy_set_interactive: {},
    YY_FATAL_ERROR: { aliases: ["yy_fatal_error"], givesWay: true },
    yyqueue: { effect: "queue" },
    yyrestart: { takesPrefix },
    yyget_text: { takesPrefix },
    yyget_leng: { takesPrefix },
    yyget_lineno: { takesPrefix },
    yyset_lineno: { takesPrefix },
    yyget_column: { takesPrefix },
    yyset_column: { takesPrefix },
    yyget_in: { takesPrefix },
    yyset_in: { takesPrefix },
    yyget_out: { takesPrefix },
    yyset_out: { takesPrefix },
    yyget_extra: { takesPrefix },
    yyset_extra: { takesPrefix },
    yyget_debug: { takesPrefix },
    yyset_debug: { takesPrefix },
    yyget_lval: { takesPrefix },
    yyset_lval: { takesPrefix },
    yyget_lloc: { takesPrefix },
    yyset_lloc: { takesPrefix },
    yy_current_buffer: { takesPrefix },
    yy_create_buffer: { aliases: ["yy_new_buffer"], takesPrefix },
    yy_scan_string: { takesPrefix },
    yy_scan_bytes: { aliases: ["yy_scan_buffer"], takesPrefix },
    yy_switch_to_buffer: { takesPrefix },
    yypush_buffer_state: { takesPrefix },
    yypop_buffer_state: { takesPrefix },
    yy_delete_buffer: { takesPrefix },
    yy_flush_buffer: { takesPrefix },
  }),
  ...group("scanner", "jump", {
    REJECT: { aliases: ["yyreject"], effect: "reject" },
    yyterminate: { effect: "terminate" },
    YY_BREAK: {},
  }),
  ...group("parser", "variable", { yynerrs: { takesPrefix }, yychar: { takesPrefix } }),
  ...group("parser", "command", { yyerrok: {}, yyclearin: {}, YYRECOVERING: {} }),
  ...group("parser", "jump", { YYACCEPT: {}, YYABORT: {}, YYNOMEM: {}, YYERROR: {}, YYBACKUP: {} }),
  ...group("none", "variable", {
    yydebug: { takesPrefix },
    yy_flex_debug: { aliases: ["yyflexdebug"], takesPrefix },
  }),
  ...group("none", "value", {
    YY_NUM_RULES: { needsScanner: true },
    YY_BUF_SIZE: {},
    YY_NULL: {},
    YYEMPTY: {},
  }),
];

export type HookName = (typeof TABLE)[number]["name"];
export type Hook = Row<HookName>;

/** Each hook under each of its spellings, without the prefixed ones. */
export const HOOKS: ReadonlyMap<string, Hook> = new Map(
  TABLE.flatMap((hook) =>
    [hook.name, ...(hook.aliases ?? [])].map((spelling): [string, Hook] => [spelling, hook]),
  ),
);

/** Common words, which are hooks only when they are called. */
export const CALLED_ONLY: ReadonlySet<string> = new Set(["input", "output"]);

/** The exports that the user's code may name with no import, by the file that they need. */
export const EXPORTS_IN_SCOPE = {
  either: "Location YYLTYPE Value YYSTYPE Problem ParseError formatProblem".split(" "),
  scanner: `createScanner Scanner Source YY_BUFFER_STATE yylex yyscanner yyopen yylex_destroy
    yydecode scanAsync AsyncSource`.split(/\s+/),
  pair: "parseAsync tryParseAsync".split(" "),
  grammar: `Token tokenName parse tryParse createParser yyparse Result Results PushParser
    TokenSource`.split(/\s+/),
} as const;

/** These take a prefix too, though they are functions of a module or of the user, and no hooks. */
const PREFIXED_FUNCTIONS = ["yyerror", "yylex", "yylex_destroy", "yyparse"];

/** Whether a prefix may stand for the `yy` of a name. */
export function isPrefixable(name: string): boolean {
  if (!name.startsWith("yy")) return false;
  return HOOKS.get(name)?.takesPrefix ?? PREFIXED_FUNCTIONS.includes(name);
}

export function effectOf(spelling: string): HookEffect | undefined {
  return HOOKS.get(spelling)?.effect;
}

/** `BEGIN` and `yy_push_state`, whose argument is a start condition. */
export function entersCondition(spelling: string): boolean {
  const effect = effectOf(spelling);
  return effect === "begin" || effect === "push";
}

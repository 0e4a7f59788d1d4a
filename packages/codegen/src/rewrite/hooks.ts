import type { Features } from "@tsbison/runtime";

/** One of flex's or bison's names, and what it becomes. */
export interface Hook {
  /** Whose member it is; `none` for text that stands alone. */
  readonly owner: "scanner" | "parser" | "none";
  /** A `command` is called even when it is written with no parentheses. */
  readonly form: "value" | "method" | "command";
  readonly text: string;
  readonly features: readonly (keyof Features)[];
}

/** A name that leaves the action, with a result that `$` makes of the scanner or the parser. */
export interface Jump {
  readonly owner: "scanner" | "parser";
  readonly result: string;
  readonly features: readonly (keyof Features)[];
}

type Row = [names: string, text?: string, ...features: (keyof Features)[]];

function table(owner: Hook["owner"], form: Hook["form"], rows: Row[]): [string, Hook][] {
  return rows.flatMap(([names, text, ...features]) =>
    names
      .split(" ")
      .map((name): [string, Hook] => [name, { owner, form, text: text || name, features }]),
  );
}

export const HOOKS: ReadonlyMap<string, Hook> = new Map([
  ...table("scanner", "value", [
    ["yytext yyleng yylineno yycolno yylval yylloc yyextra yycolumn"],
    ["yyout", "output"],
    ["yyin", "", "ambientScanner", "yyin"],
    ["yyfilename", "", "filenames"],
    ["yyline", "", "wholeLines"],
    ["yy_act", "", "ruleNumber"],
    ["yygroups", "groups()", "groups", "ruleNumber"],
    ["YY_START YYSTATE", "yystart()"],
    ["YY_CURRENT_BUFFER", "currentBuffer", "buffers"],
  ]),
  ...table("scanner", "command", [
    ["ECHO yyecho", "yyecho"],
    ["yymore", "", "more", "leavesMatch"],
    ["yystart yy_top_state"],
    ["yy_pop_state", "", "conditionStack"],
    ["YY_AT_BOL yy_at_bol yyatbol", "yy_at_bol"],
    ["YY_FLUSH_BUFFER yy_flush_current_buffer", "yy_flush_buffer", "buffers", "stalls"],
    ["YY_NEW_FILE", "yyrestart"],
  ]),
  ...table("scanner", "method", [
    ["BEGIN yybegin", "yybegin"],
    ["yy_push_state", "", "conditionStack"],
    ["yyless", "", "unput", "stalls", "leavesMatch"],
    ["unput yyunput", "unput", "unput", "stalls", "leavesMatch"],
    ["input yyinput", "yyinput", "leavesMatch"],
    ["output", "yyecho"],
    ["yy_set_bol yysetbol", "yy_set_bol"],
    ["yy_set_interactive"],
    ["yyqueue", "", "queue"],
    ["yyrestart"],
    ["yyget_text yyget_leng yyget_lineno yyget_column yyget_in yyget_out yyget_extra yyget_debug"],
    ["yyset_lineno yyset_column yyset_out yyset_extra yyset_debug"],
    ["yyget_lval yyset_lval yyget_lloc yyset_lloc"],
    ["yyset_in", "", "ambientScanner", "yyin"],
    ["yy_current_buffer", "yy_current_buffer", "buffers"],
    ["yy_create_buffer yy_new_buffer", "yy_create_buffer", "buffers", "filenames"],
    ["yy_scan_string", "", "buffers", "ambientScanner"],
    ["yy_scan_bytes yy_scan_buffer", "yy_scan_bytes", "buffers", "ambientScanner"],
    ["yy_switch_to_buffer yypush_buffer_state", "", "buffers", "ambientScanner"],
    ["yypop_buffer_state yy_delete_buffer yy_flush_buffer", "", "buffers", "leavesMatch"],
  ]),
  ...table("parser", "value", [["yynerrs"], ["yychar", "", "lookaheadHooks"]]),
  ...table("parser", "command", [
    ["yyerrok"],
    ["yyclearin", "", "lookaheadHooks"],
    ["YYRECOVERING", "isRecovering"],
  ]),
  ...table("none", "value", [
    ["yydebug", "yyswitches.yydebug"],
    ["yy_flex_debug yyflexdebug", "yyswitches.yy_flex_debug"],
    ["YY_NUM_RULES", "yydefaultRule"],
    ["YY_BUF_SIZE", "16384"],
    ["YY_NULL", "0"],
    ["YYEMPTY", "(-2)"],
  ]),
]);

/** Common words, which are hooks only when they are called. */
export const CALLED_ONLY: ReadonlySet<string> = new Set(["input", "output"]);

export const JUMPS: ReadonlyMap<string, Jump> = new Map<string, Jump>([
  ["REJECT", { owner: "scanner", result: "$.reject()", features: ["reject"] }],
  ["yyreject", { owner: "scanner", result: "$.reject()", features: ["reject"] }],
  ["yyterminate", { owner: "scanner", result: "$.terminate()", features: [] }],
  ["YY_BREAK", { owner: "scanner", result: "undefined", features: [] }],
  ["YYACCEPT", { owner: "parser", result: "YYDONE_ACCEPT", features: [] }],
  ["YYABORT", { owner: "parser", result: "YYDONE_ABORT", features: [] }],
  ["YYNOMEM", { owner: "parser", result: "YYDONE_EXHAUSTED", features: [] }],
  ["YYERROR", { owner: "parser", result: "YYACTION_ERROR", features: [] }],
  ["YYBACKUP", { owner: "parser", result: "$.backUp", features: ["lookaheadHooks"] }],
]);

/** The exports that the user's code may name with no import, by the file that they need. */
export const EXPORTS_IN_SCOPE = {
  either: "Location YYLTYPE Value YYSTYPE Problem ParseError formatProblem".split(" "),
  scanner: `createScanner Scanner Source YY_BUFFER_STATE yylex yyscanner yyopen yylex_destroy
    yydecode`.split(/\s+/),
  grammar: `Token tokenName parse tryParse createParser yyparse Result Results PushParser
    TokenSource`.split(/\s+/),
} as const;

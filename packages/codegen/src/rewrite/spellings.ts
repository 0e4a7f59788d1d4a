// What each hook becomes in generated code.
import type { Hook, HookName } from "@tsbison/actions";
import type { Feature } from "@tsbison/runtime";
import { unit, type Code } from "../code.ts";

export interface Spelling {
  /** The way to it from the scanner or the parser. */
  readonly path: string;
  /** It reads as a value or a jump, and is a method. */
  readonly isCalled: boolean;
  readonly features: readonly Feature[];
}

type Row = readonly [path: string, ...features: Feature[]];

/** A hook that is not listed is a member of the same name, or one of flex's accessors. */
const MEMBERS: Partial<Record<HookName, Row>> = {
  yycolno: ["place.yycolno"],
  yycolumn: ["place.yycolumn"],
  yyline: ["place.yyline", "wholeLines"],
  yyfilename: ["place.yyfilename", "filenames"],
  yy_act: ["yy_act", "ruleNumber"],
  yygroups: ["groups.find()", "groups"],
  YY_AT_BOL: ["place.isAtLineStart"],
  yy_set_bol: ["place.setLineStart"],

  yyout: ["output.yyout"],
  ECHO: ["output.echo"],
  output: ["output.echo"],
  yyqueue: ["queue.add", "queue"],
  YY_FATAL_ERROR: ["match.fail", "scannerFails"],
  yyterminate: ["terminate()"],

  yymore: ["edits.more", "more"],
  yyless: ["edits.less", "less", "stalls"],
  unput: ["edits.unput", "pushback", "stalls", "leavesMatch"],
  input: ["edits.input", "readsAhead", "leavesMatch"],
  REJECT: ["alternatives.reject()", "reject"],

  BEGIN: ["conditions.begin"],
  YY_START: ["conditions.now()"],
  yystart: ["conditions.now"],
  yy_push_state: ["conditions.push", "conditionStack"],
  yy_pop_state: ["conditions.pop", "conditionStack"],
  yy_top_state: ["conditions.lastSaved"],

  yyin: ["inputs.yyin", "ambientScanner", "yyin"],
  yyset_in: ["accessors.yyset_in", "ambientScanner", "yyin"],
  yy_set_interactive: ["accessors.yy_set_interactive"],
  yyrestart: ["inputs.restart", "leavesMatch"],
  YY_NEW_FILE: ["inputs.restart", "leavesMatch"],
  YY_CURRENT_BUFFER: ["inputs.currentBuffer()", "buffers"],
  yy_current_buffer: ["inputs.currentBuffer", "buffers"],
  yy_create_buffer: ["inputs.createBuffer", "buffers", "filenames"],
  yy_scan_string: ["inputs.scanString", "buffers", "ambientScanner"],
  yy_scan_bytes: ["inputs.scanBytes", "buffers", "ambientScanner"],
  yy_switch_to_buffer: ["inputs.switchToBuffer", "buffers", "ambientScanner"],
  yypush_buffer_state: ["inputs.pushBuffer", "buffers", "ambientScanner"],
  yypop_buffer_state: ["inputs.popBuffer", "buffers", "leavesMatch"],
  yy_delete_buffer: ["inputs.deleteBuffer", "buffers", "leavesMatch"],
  yy_flush_buffer: ["inputs.flushBuffer", "buffers", "leavesMatch"],
  YY_FLUSH_BUFFER: ["inputs.flushBuffer", "buffers", "stalls"],

  yynerrs: ["reporter.yynerrs"],
  yychar: ["cursor.yychar", "lookaheadHooks"],
  yyclearin: ["cursor.clear", "lookaheadHooks"],
  yyerrok: ["recovery.yyerrok"],
  YYRECOVERING: ["recovery.isRecovering"],
  YYBACKUP: ["recovery.backUp", "lookaheadHooks", "ruleErrors", "actionErrors"],
};

/** The hooks that need no scanner or parser to say them. For a jump: what the action returns. */
const STANDING_ALONE: Partial<Record<HookName, Code>> = {
  YY_BREAK: "undefined",
  YYACCEPT: unit("parser/YYDONE_ACCEPT"),
  YYABORT: unit("parser/YYDONE_ABORT"),
  YYNOMEM: unit("parser/YYDONE_EXHAUSTED"),
  YYERROR: unit("parser/YYACTION_ERROR"),
  yydebug: [unit("shared/yyswitches"), ".yydebug"],
  yy_flex_debug: [unit("shared/yyswitches"), ".yy_flex_debug"],
  YY_NUM_RULES: unit("scanner/yydefaultRule"),
  YY_BUF_SIZE: "16384",
  YY_NULL: "0",
  YYEMPTY: "(-2)",
};

export function spellingOf({ name }: Hook): Spelling {
  const isAccessor = name.startsWith("yyget_") || name.startsWith("yyset_");
  const [written, ...features] = MEMBERS[name] ?? [isAccessor ? `accessors.${name}` : name];
  const isCalled = written.endsWith("()");
  return { path: isCalled ? written.slice(0, -2) : written, isCalled, features };
}

export function standAloneOf({ name }: Hook): Code | undefined {
  return STANDING_ALONE[name];
}

import type { Hook, HookName } from "@tsbison/actions";
import type { Features } from "@tsbison/runtime";

/** What a hook becomes in generated code. */
export interface Spelling {
  /**
   * A member of its owner, or text that stands alone if it has none. For a jump: what the action
   * returns, with `$` for the owner.
   */
  readonly text: string;
  readonly features: readonly (keyof Features)[];
}

type Row = readonly [text: string, ...features: (keyof Features)[]];

/** A hook that is not listed, or whose text is empty, keeps its name. */
const ROWS: Partial<Record<HookName, Row>> = {
  yyout: ["output"],
  yyin: ["", "ambientScanner", "yyin"],
  yyfilename: ["", "filenames"],
  yyline: ["", "wholeLines"],
  yy_act: ["", "ruleNumber"],
  yygroups: ["groups()", "groups", "ruleNumber"],
  YY_START: ["yystart()"],
  YY_CURRENT_BUFFER: ["currentBuffer", "buffers"],

  ECHO: ["yyecho"],
  yymore: ["", "more", "leavesMatch"],
  yy_pop_state: ["", "conditionStack"],
  YY_AT_BOL: ["yy_at_bol"],
  YY_FLUSH_BUFFER: ["yy_flush_buffer", "buffers", "stalls"],
  YY_NEW_FILE: ["yyrestart"],

  BEGIN: ["yybegin"],
  yy_push_state: ["", "conditionStack"],
  yyless: ["", "unput", "stalls", "leavesMatch"],
  unput: ["", "unput", "stalls", "leavesMatch"],
  input: ["yyinput", "leavesMatch"],
  output: ["yyecho"],
  yyqueue: ["", "queue"],
  yyset_in: ["", "ambientScanner", "yyin"],
  yy_current_buffer: ["", "buffers"],
  yy_create_buffer: ["", "buffers", "filenames"],
  yy_scan_string: ["", "buffers", "ambientScanner"],
  yy_scan_bytes: ["", "buffers", "ambientScanner"],
  yy_switch_to_buffer: ["", "buffers", "ambientScanner"],
  yypush_buffer_state: ["", "buffers", "ambientScanner"],
  yypop_buffer_state: ["", "buffers", "leavesMatch"],
  yy_delete_buffer: ["", "buffers", "leavesMatch"],
  yy_flush_buffer: ["", "buffers", "leavesMatch"],

  REJECT: ["$.reject()", "reject"],
  yyterminate: ["$.terminate()"],
  YY_BREAK: ["undefined"],

  yychar: ["", "lookaheadHooks"],
  yyclearin: ["", "lookaheadHooks"],
  YYRECOVERING: ["isRecovering"],

  YYACCEPT: ["YYDONE_ACCEPT"],
  YYABORT: ["YYDONE_ABORT"],
  YYNOMEM: ["YYDONE_EXHAUSTED"],
  YYERROR: ["YYACTION_ERROR"],
  YYBACKUP: ["$.backUp", "lookaheadHooks"],

  yydebug: ["yyswitches.yydebug"],
  yy_flex_debug: ["yyswitches.yy_flex_debug"],
  YY_NUM_RULES: ["yydefaultRule"],
  YY_BUF_SIZE: ["16384"],
  YY_NULL: ["0"],
  YYEMPTY: ["(-2)"],
};

export function spellingOf({ name }: Hook): Spelling {
  const [text, ...features] = ROWS[name] ?? [""];
  return { text: text || name, features };
}

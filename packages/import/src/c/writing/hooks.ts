// The variables of flex and bison, where tsbison's are not quite C's.
import { mayStartPastAscii } from "../analysis/patterns.ts";
import type { Routine, Variable } from "../meaning/model.ts";
import * as T from "../meaning/types.ts";
import { refuse } from "../report.ts";
import { characterValue } from "../syntax/literals.ts";
import type * as C from "../syntax/tree.ts";
import { uncast, ungrouped } from "../syntax/walk.ts";
import { assignment, call, primary, sequence, type Code } from "./code.ts";
import type { Writer } from "./model.ts";

const STREAMS = ["stdin", "stdout", "stderr"];

/** The name of the array that stands for `yytext`, in a routine that changes it in place. */
export function textBufferOf(w: Writer, { yytext }: Routine = w.routine): string | undefined {
  const isBuffer = yytext && w.pointers.formOf(yytext.type as T.Slot) !== "string";
  return isBuffer ? w.names.ours("matched") : undefined;
}

/** A hook as a place, which is how most are read too. */
export function hookPlace(w: Writer, { name }: Variable): Code {
  if (STREAMS.includes(name)) return primary(w.helper(name));
  w.needs.hasHooks = true;
  if (name === "yytext") return primary(textBufferOf(w) ?? name);
  return primary(name === "yylineno" && w.lines !== "tracked" ? w.names.ours("lineno") : name);
}

export function hookValue(w: Writer, variable: Variable): Code {
  const place = hookPlace(w, variable);
  const buffer = textBufferOf(w);
  if (variable.name === "ECHO" && buffer)
    return call(
      w.helper("fputs"),
      call(w.helper("bytesOf"), buffer, "yyleng"),
      call(w.helper("outputOf"), "yyout"),
    );
  if (variable.name === "yyin") return call(w.helper("inputOf"), place);
  return variable.name === "yyout" ? call(w.helper("outputOf"), place) : place;
}

/** An assignment to `yyin` or `yyout`; nothing for any other. */
export function assignStream(w: Writer, node: C.Assignment, isUsed: boolean): Code | undefined {
  const variable = w.program.variableOf(node.left);
  if (variable?.storage !== "hook" || variable.type.kind !== "opaque") return undefined;
  const { name, type } = variable;
  if (name !== "yyin" && name !== "yyout") refuse(node, `${name} cannot be assigned`);
  const adapted = call(
    name === "yyin" ? w.helper("sourceOf") : `new ${w.helper("Sink")}`,
    w.as(node.right, type),
  );
  const code = assignment(hookPlace(w, variable), adapted);
  return isUsed ? sequence(code, hookValue(w, variable)) : code;
}

/** What a scanner's action returns. A character is its own token, unless C would make it negative. */
export function returnedToken(w: Writer, node: C.Expression): Code {
  const { program, routine } = w;
  const value = ungrouped(node);
  let code = w.as(value, T.INT);
  if (
    value.kind === "character" &&
    /^'(?:[ -[\]-~]|\\[ntr\\'"])'$/.test(value.text) &&
    characterValue(value.text) > 0
  )
    code = primary(value.text);
  const patterns = routine.piece.patterns ?? [];
  const isAscii =
    patterns.length > 0 && !patterns.some(({ pattern }) => mayStartPastAscii(pattern));
  const character =
    uncast(value).kind === "character" ? undefined : w.value(uncast(value)).character;
  if ((isAscii || w.isStray) && character?.text === "yytext[0]") code = character;

  const buffer = textBufferOf(w);
  const isSeenLater = program.routines.some(({ yytext, piece }) => yytext && !piece.patterns);
  if (!buffer || !isSeenLater || !w.pointers.isWritten(routine.yytext!.type)) return code;
  return sequence(assignment(primary("yytext"), call(w.helper("textOf"), buffer)), code);
}

import { isFree, usesIn, type Piece } from "@tsbison/actions";
import { spanOf, textOf, type Diagnostics, type Edit, type Span } from "@tsbison/core";
import { maskedText } from "../c/forms.ts";
import { rewrite } from "../fixes.ts";
import type { WithScanner } from "../subject.ts";

/** Jison's `begin` pushes, so it is not `BEGIN`. */
const JISON_METHODS = new Map([
  ["begin", "yy_push_state"],
  ["pushState", "yy_push_state"],
  ["popState", "yy_pop_state"],
  ["topState", "yystart"],
  ["more", "yymore"],
  ["less", "yyless"],
  ["unput", "unput"],
  ["input", "input"],
  ["reject", "yyreject"],
]);

/** The ways in which Jison and JFlex spell a scanner's hooks. */
export function checkOtherTools({ ofScanner: code }: WithScanner, diagnostics: Diagnostics): void {
  for (const use of usesIn(code.all)) {
    const { name, call } = use;
    if (!call || !/^yy(?:text|leng|lineno)$/.test(name) || !isFree(use, code)) continue;
    diagnostics.error("called-variable", call.span, `${name} is a variable, not a function`, {
      fix: rewrite(call.span, name),
    });
  }
  // One error for them all, since a push that is mended without its pop would do harm.
  const calls = code.actions.flatMap(jisonCallsIn);
  if (calls.length === 0) return;
  const [{ callee }] = calls;
  const message = `${textOf(callee)} is Jison's: an action has no \`this\``;
  diagnostics.error("jison-code", callee, message, {
    notes: calls.length > 1 ? [{ message: `the file has ${calls.length - 1} more like this` }] : [],
    fix: calls.every(({ edits }) => edits)
      ? { message: "write flex's hooks", edits: calls.flatMap(({ edits }) => edits!) }
      : { message: "write flex's hooks, such as yy_push_state(NAME) and yy_pop_state()" },
  });
}

function jisonCallsIn({ span }: Piece): { callee: Span; edits?: Edit[] }[] {
  const text = maskedText(span);
  // Inside a function, a class or an object's method, `this` is the user's own.
  if (/\b(?:function|class)\b|[=(,:]\s*\{/.test(text)) return [];
  return [...text.matchAll(/\bthis\.(\w+)(?=\()/g)].flatMap(({ 0: call, 1: method, index }) => {
    const hook = JISON_METHODS.get(method);
    if (!hook) return [];
    const callee = spanOf(span.file, span.start + index, span.start + index + call.length);
    if (hook !== "yy_push_state") return { callee, edits: [{ span: callee, text: hook }] };
    const quoted = /^\(["'](\w+)["']\)/.exec(span.file.text.slice(callee.end, span.end));
    if (!quoted) return { callee };
    const whole = { ...callee, end: callee.end + quoted[0].length };
    return { callee, edits: [{ span: whole, text: `${hook}(${quoted[1]})` }] };
  });
}

import { isFree, operationOf, usesIn, type Piece } from "@tsbison/actions";
import { textOf, type Diagnostics, type Edit, type Span } from "@tsbison/core";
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

function jisonCallsIn({ facts }: Piece): { callee: Span; edits?: Edit[] }[] {
  if (!facts?.freeThis.length) return [];
  return facts.operations.flatMap(({ operator, operands: [method, argument] }) => {
    const [object, member] = operator === "()" ? (operationOf(method)?.operands ?? []) : [];
    const hook = member?.kind === "name" && JISON_METHODS.get(member.name);
    const isOfThis =
      hook &&
      facts.freeThis.some(
        ({ start, end }) => start === object.span.start && end === object.span.end,
      );
    if (!isOfThis) return [];
    const callee = method.span;
    const edits = [{ span: callee, text: hook }];
    if (hook !== "yy_push_state") return { callee, edits };
    // Jison names a condition by a string, which only a literal lets be written as a name.
    if (argument?.kind !== "string") return { callee };
    return { callee, edits: [...edits, { span: argument.span, text: argument.text }] };
  });
}

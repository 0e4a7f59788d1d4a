import { isFree, usesIn } from "@tsbison/actions";
import { spanOf, type Diagnostics } from "@tsbison/core";
import { maskedText } from "../c/forms.ts";
import { rewrite } from "../fixes.ts";
import type { WithScanner } from "../subject.ts";

const JISON_METHODS: Record<string, string> = {
  begin: "BEGIN",
  pushState: "yy_push_state",
  popState: "yy_pop_state",
  topState: "yy_top_state",
  more: "yymore",
  less: "yyless",
  unput: "unput",
  input: "input",
  reject: "yyreject",
};
const JISON_CALL = new RegExp(
  String.raw`\bthis\.(${Object.keys(JISON_METHODS).join("|")})(?=\()`,
  "g",
);

/** The ways in which Jison and JFlex spell a scanner's hooks. */
export function checkOtherTools({ ofScanner: code }: WithScanner, diagnostics: Diagnostics): void {
  for (const use of usesIn(code.all)) {
    const { name, call } = use;
    if (!call || !/^yy(?:text|leng|lineno)$/.test(name) || !isFree(use, code)) continue;
    diagnostics.error("called-variable", call.span, `${name} is a variable, not a function`, {
      fix: rewrite(call.span, name),
    });
  }
  for (const { span } of code.actions) {
    const text = maskedText(span);
    // Inside a function, a class or an object's method, `this` is the user's own.
    if (/\b(?:function|class)\b|[=(,:]\s*\{/.test(text)) continue;
    for (const { 0: call, 1: method, index } of text.matchAll(JISON_CALL)) {
      const place = spanOf(span.file, span.start + index, span.start + index + call.length);
      const quoted =
        /begin|push/.test(method) &&
        /^\(["'](\w+)["']\)/.exec(span.file.text.slice(place.end, span.end));
      diagnostics.error("jison-code", place, `${call} is Jison's: an action has no \`this\``, {
        fix: quoted
          ? rewrite(
              { ...place, end: place.end + quoted[0].length },
              `${JISON_METHODS[method]}(${quoted[1]})`,
            )
          : rewrite(place, JISON_METHODS[method]),
      });
    }
  }
}

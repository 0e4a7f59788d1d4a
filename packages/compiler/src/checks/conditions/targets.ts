import { entersCondition, isFree, usesIn } from "@tsbison/actions";
import { nearestName, textOf, type Diagnostics } from "@tsbison/core";
import { declare, didYouMean, rewrite } from "../fixes.ts";
import type { WithScanner } from "../subject.ts";
import { switchesIn } from "./switches.ts";

export function checkBeginTargets(
  { spec, ofScanner: code }: WithScanner,
  diagnostics: Diagnostics,
): void {
  const names = spec.conditions.map(({ name }) => name);
  for (const { target } of code.all.flatMap(switchesIn)) {
    if (!target || !isFree(target, code)) continue;
    if (names.includes(target.name) || /^(?:yy|YY)/.test(target.name)) continue;
    const near = nearestName(target.name, names);
    diagnostics.error(
      "undeclared-condition",
      target.span,
      `the start condition ${target.name} is not declared`,
      {
        fix: near
          ? didYouMean(target.span, near)
          : declare(spec.rulesMark, `%x ${target.name}`, "declare it"),
      },
    );
  }
  for (const use of usesIn(code.all)) {
    const { name, span, role, call } = use;
    if (!entersCondition(name) || !isFree(use, code)) continue;
    const argument = call?.arguments[0]?.span;
    if (!argument && (role !== "read" || span.file.text[span.end] === "<")) {
      diagnostics.error(
        "begin-without-condition",
        span,
        `${name} must be called with a start condition`,
        {
          fix: { message: `write ${name}(${names.at(-1)})` },
        },
      );
    }
    const quoted = argument && /^["'`](\w+)["'`]$/.exec(textOf(argument))?.[1];
    if (!quoted) continue;
    diagnostics.error("quoted-condition", argument, "a start condition is named without quotes", {
      fix: rewrite(argument, quoted),
    });
  }
}

import { entersCondition, isFree, operationOf, usesIn } from "@tsbison/actions";
import { nearestName, type Diagnostics } from "@tsbison/core";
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
  const inAngles = new Set(
    code.all
      .flatMap(({ facts }) => facts?.operations ?? [])
      .flatMap(({ operator, span }) => (operator === "<>" || operator === "<" ? span.start : [])),
  );
  for (const use of usesIn(code.all)) {
    const { name, span, role, call } = use;
    if (!entersCondition(name) || !isFree(use, code)) continue;
    const argument = call?.arguments[0];
    if (!argument && (role !== "read" || inAngles.has(span.start))) {
      diagnostics.error(
        "begin-without-condition",
        span,
        `${name} must be called with a start condition`,
        {
          fix: { message: `write ${name}(${names.at(-1)})` },
        },
      );
    }
    const template = operationOf(argument);
    const literal = template?.operator === "`" ? template.operands[0] : argument;
    if (literal?.kind !== "string" || !/^\w+$/.test(literal.text)) continue;
    diagnostics.error(
      "quoted-condition",
      literal.span,
      "a start condition is named without quotes",
      {
        fix: rewrite(literal.span, literal.text),
      },
    );
  }
}

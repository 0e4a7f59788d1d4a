import { isFree } from "@tsbison/actions";
import { nearestName, type Diagnostics, type Span } from "@tsbison/core";
import { groupNames } from "@tsbison/lexer-spec";
import { didYouMean } from "../fixes.ts";
import type { WithScanner } from "../subject.ts";

export function checkGroupNames(
  { spec, ofScanner: code }: WithScanner,
  diagnostics: Diagnostics,
): void {
  const groupsOf = new Map<Span | undefined, string[]>();
  for (const { action, pattern } of spec.rules) {
    groupsOf.set(action, [...(groupsOf.get(action) ?? []), ...groupNames(pattern).names]);
  }
  for (const { span: action, facts } of code.actions) {
    const groups = [...new Set(groupsOf.get(action))];
    for (const use of facts?.names ?? []) {
      const name = use.member?.name;
      if (use.name !== "yygroups" || !name || groups.includes(name) || !isFree(use, code)) continue;
      const span = use.member!.nameSpan;
      const near = nearestName(name, groups);
      diagnostics.error("unknown-group", span, `this rule's pattern has no group named ${name}`, {
        notes: groups.length > 0 ? [{ message: `its groups are: ${groups.join(", ")}` }] : [],
        fix: near
          ? didYouMean(span, near)
          : { message: `write (?<${name}>...) around that part of the pattern` },
      });
    }
  }
}

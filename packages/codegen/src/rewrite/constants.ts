import type { CodeFacts, NameUse } from "@tsbison/core";
import type { Context } from "../context.ts";
import { HOOKS, JUMPS } from "./hooks.ts";
import type { Place } from "./place.ts";

/** Globals that keep their meaning beside a token, a condition or a variable of the same name. */
export const WELL_KNOWN: ReadonlySet<string> = new Set(
  `Array BigInt Boolean Date Error Function Infinity JSON Map Math NaN Number Object Promise RegExp
  Set String Symbol SyntaxError TypeError console process undefined`.split(/\s+/),
);

const CONDITION_HOOK =
  /\b(?:BEGIN|yybegin|yy_push_state|YY_START|YYSTATE|yystart|yy_top_state)\b[^;]*$/;

/** The starts of the names that can only be tokens: those that an action returns or queues. */
export function returnedTokenSpans(
  facts: CodeFacts,
  place: Place,
  { tokens }: Context,
): Set<number> {
  if (place.module !== "scanner" || place.level !== "action") return new Set();
  const returned = facts.returns.flatMap(({ values }) => values);
  const named = returned.filter(
    (value) => value.kind === "name" && (tokens.byName.has(value.name) || value.name === "EOF"),
  );
  const queued = facts.names.flatMap(({ name, call }) =>
    name === "yyqueue" ? (call?.arguments.slice(0, 1) ?? []) : [],
  );
  const isToken = ({ span, name }: NameUse): boolean =>
    tokens.byName.has(name) && queued.some((argument) => argument.start === span.start);
  return new Set([...named, ...facts.names.filter(isToken)].map(({ span }) => span.start));
}

/** The number of the token or start condition that a name means, with the name as a comment. */
export function constantOf(
  use: NameUse,
  isReturned: boolean,
  place: Place,
  { tokens, spec }: Context,
): string | undefined {
  const { name, span } = use;
  const token = tokens.byName.get(name)?.code;
  if (isReturned) return `${token ?? 0} /* ${name} */`;
  if (use.role !== "read" || use.member || WELL_KNOWN.has(name)) return undefined;
  const condition = spec?.conditions.find((each) => each.name === name)?.id;
  const isHook = /^(?:yy|YY)/.test(name) && (HOOKS.has(name) || JUMPS.has(name));
  if (isHook) return undefined;
  if (token === undefined && condition === undefined) {
    return name === "EOF" && place.module === "scanner" ? '"" /* EOF */' : undefined;
  }
  const line = span.file.text.slice(span.file.text.lastIndexOf("\n", span.start) + 1, span.start);
  return `${(CONDITION_HOOK.test(line) ? condition : token) ?? token ?? condition} /* ${name} */`;
}

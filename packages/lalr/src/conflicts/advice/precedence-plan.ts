import type { Edit, Fix } from "@tsbison/core";
import type { Grammar, Rule } from "@tsbison/grammar";
import { precedenceOfRule } from "../../actions/precedence.ts";
import { groupBy, unique } from "../collections.ts";
import type { Clash } from "../model.ts";
import { type Convention, conventionForRole, conventionOf } from "./conventions.ts";
import {
  addPrec,
  allOrNone,
  declare,
  freshName,
  insertAfter,
  rankedTokens,
} from "./declarations.ts";
import { quoteWritten } from "./wording.ts";

interface Step {
  readonly message: string;
  readonly edits: readonly (Edit | undefined)[];
}

/** The declarations that settle all of these clashes, in the order that most languages use. */
export function planPrecedence(grammar: Grammar, clashes: readonly Clash[]): Fix {
  const { symbols } = grammar;
  const lookaheads = new Set(clashes.map(({ conflict }) => conflict.token));
  const wanted = new Map<string, Convention>();
  for (const token of lookaheads) {
    if (symbols[token].precedence) continue;
    const usual = conventionOf(symbols[token]);
    const isInfix = usual && usual.associativity !== "precedence";
    wanted.set(symbols[token].name, isInfix ? usual : conventionForRole("OPERATOR"));
  }

  const precSteps: Step[] = [];
  for (const rule of unique(clashes.map(({ reduce }) => grammar.rules[reduce]))) {
    if (rule.precedenceSymbol === undefined) continue;
    const source = symbols[rule.precedenceSymbol];
    if (source.precedence) continue;
    if (isPrefixRule(rule) && lookaheads.has(source.id)) {
      const name = freshName(grammar, "UNARY");
      wanted.set(name, conventionForRole("PREFIX"));
      const message = `add \`%prec ${name}\` to ${quoteWritten(grammar, rule)}`;
      // Several variants may come from the one rule.
      if (precSteps.some((step) => step.message === message)) continue;
      precSteps.push({ message, edits: [addPrec(grammar, rule, name)] });
    } else if (!wanted.has(source.name)) {
      const isCast = symbols[rule.rhs[rule.rhs.length - 2]].name === "')'";
      const role = isCast || rule.rhs.length === 2 ? "PREFIX" : "KEYWORD";
      const isByShape = !rule.precSpan && role === "PREFIX";
      wanted.set(source.name, (!isByShape && conventionOf(source)) || conventionForRole(role));
    }
  }

  const steps = [...placeLevels(grammar, wanted), ...precSteps, ...breakTies(grammar, clashes)];
  return {
    message: steps.map(({ message }) => message).join("; "),
    edits: allOrNone(steps.flatMap(({ edits }) => edits)),
  };
}

function isPrefixRule({ rhs, precedenceSymbol, precSpan }: Rule): boolean {
  return !precSpan && rhs.length === 2 && rhs[0] === precedenceSymbol;
}

/** Fits the new levels in among those that the file already has. */
function placeLevels(grammar: Grammar, wanted: ReadonlyMap<string, Convention>): Step[] {
  const existing = rankedTokens(grammar);
  const steps: Step[] = [];
  const lines: string[] = [];
  const edits: Edit[] = [];
  const levels = groupBy(
    [...wanted].sort(([, a], [, b]) => a.rank - b.rank),
    ([, convention]) => convention,
  );
  for (const [{ rank, associativity }, tokens] of levels) {
    const names = tokens.map(([name]) => name).join(" ");
    const peer = existing.find(
      (token) =>
        conventionOf(token)?.rank === rank && token.precedence.associativity !== "precedence",
    );
    if (peer) {
      const message = `add ${names} to the line that declares ${peer.name}`;
      steps.push({ message, edits: [insertAfter(peer.precedence.span, ` ${names}`)] });
      continue;
    }
    const line = `%${associativity} ${names}`;
    const tighter = existing.find((token) => (conventionOf(token)?.rank ?? -1) > rank);
    edits.push(declare(grammar, line, tighter?.precedence));
    lines.push(`\`${line}\`${tighter ? ` above the line of ${tighter.name}` : ""}`);
  }
  if (lines.length === 0) return steps;
  const order = lines.length + existing.length > 1 ? " (a later line binds tighter)" : "";
  return [{ message: `declare ${lines.join(", then ")}${order}`, edits }, ...steps];
}

/** Where both sides have a precedence, it is one `%precedence` line. */
function breakTies(grammar: Grammar, clashes: readonly Clash[]): Step[] {
  const tied = new Set(
    clashes
      .filter(({ reduce }) => precedenceOfRule(grammar, reduce))
      .map(({ conflict }) => conflict.token),
  );
  const tokens = rankedTokens(grammar).filter(({ id }) => tied.has(id));
  return [...groupBy(tokens, ({ precedence }) => precedence.level).values()].map(([token]) => {
    const text = conventionOf(token)?.associativity === "right" ? "%right" : "%left";
    const message = `declare ${token.name} with ${text} in place of %precedence`;
    return { message, edits: [{ span: token.precedence.span, text }] };
  });
}

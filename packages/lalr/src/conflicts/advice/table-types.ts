// Advice for the conflicts that a stronger table type would not have.

import { spanOf, type Edit } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import { splitsStates } from "../../build-collection.ts";
import { firstAndFollow } from "../../first-and-follow.ts";
import { choiceOf } from "../choice.ts";
import type { Clash, Derivation } from "../model.ts";
import { declare } from "./declarations.ts";
import { quoteRule, type Advice } from "./wording.ts";

const WRITTEN_TYPE = /(?<=^[ \t]*%define\s+lr\.type\s+"?)(?:lalr|slr|lr0)/m;

/** Nothing where the type was chosen on the command line, which an edit would contradict. */
function changeType(grammar: Grammar, type: string): Edit[] | undefined {
  const { file, settings } = grammar;
  const written = WRITTEN_TYPE.exec(file.text);
  if (written?.[0] === settings.lrType) {
    return [{ span: spanOf(file, written.index, written.index + written[0].length), text: type }];
  }
  const isDefault = !written && settings.lrType === "lalr";
  return isDefault ? [declare(grammar, `%define lr.type ${type}`)] : undefined;
}

export function adviseMerging(grammar: Grammar): Advice {
  const cause =
    "the two examples start differently, so what came before decides. " +
    "The conflict comes only from merging their states";
  if (splitsStates(grammar)) {
    return { cause, fix: { message: "`%define lr.type canonical-lr` keeps the states apart" } };
  }
  return {
    cause: `${cause}, as LALR does`,
    fix: {
      message: "`%define lr.type ielr` keeps the states apart, and removes it",
      edits: changeType(grammar, "ielr"),
    },
  };
}

/** `second` derives the clash's reduction, and goes on with the token only if that can follow. */
export function adviseStrongerTable(grammar: Grammar, clash: Clash, second: Derivation): Advice {
  const { symbols, rules, tokenCount, settings } = grammar;
  const { token } = clash.conflict;
  const example = choiceOf("reduce", second);
  const isSecondRight = example.symbols[example.dot] === token;
  const rule = (isSecondRight ? clash.earlier : undefined) ?? clash.reduce;
  const { lhs } = rules[rule];
  const { name } = symbols[token];
  const habit =
    settings.lrType === "lr0"
      ? "LR(0) reduces whatever the token is"
      : `SLR reduces on all of FOLLOW(${symbols[lhs].name})`;
  const canFollow = firstAndFollow(grammar)[lhs - tokenCount].follow.includes(token);
  const type = canFollow ? "lalr" : "slr";
  return {
    cause: `in this state ${name} never comes after ${quoteRule(grammar, rule)}, but ${habit}`,
    fix: {
      message: `\`%define lr.type ${type}\` does not reduce on ${name} here`,
      edits: changeType(grammar, type),
    },
  };
}

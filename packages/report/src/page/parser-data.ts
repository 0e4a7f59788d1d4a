import { textOf } from "@tsbison/core";
import type { Grammar, Rule, SymbolId } from "@tsbison/grammar";
import { firstAndFollow, itemLookaheads, precedenceOfRule } from "@tsbison/lalr";
import type { Automaton, ConflictExplanation, ParseTables } from "@tsbison/lalr";
import type { ListPool } from "./list-pool.ts";
import type { ConflictData, ParserData, ParserHook } from "./model.ts";
import type { RuleData, StateData, SymbolData } from "./model.ts";
import { plainStatements } from "./plain-statements.ts";
import { writtenDataOf } from "./written-data.ts";

export interface ParserInput {
  readonly automaton: Automaton;
  readonly tables: ParseTables;
  readonly explanations: readonly ConflictExplanation[];
  readonly sampleTexts: ReadonlyMap<SymbolId, string>;
}

const HOOKS: readonly ParserHook[] = ["yyerrok", "yyclearin", "YYERROR", "YYABORT", "YYACCEPT"];

export function parserDataOf(input: ParserInput, pool: ListPool): ParserData {
  const { grammar, states } = input.automaton;
  return {
    symbols: symbolsOf(grammar, input.sampleTexts, pool),
    tokenCount: grammar.tokenCount,
    rules: grammar.rules.map((rule) => ({
      ...ruleOf(rule),
      precedenceSymbol: precedenceOfRule(grammar, rule.id) && rule.precedenceSymbol,
    })),
    written: writtenDataOf(grammar),
    starts: grammar.starts,
    lrType: grammar.settings.lrType,
    keepUnreachableStates: grammar.settings.keepUnreachableStates,
    lac: grammar.settings.lac,
    repairs: grammar.settings.repairs || undefined,
    glr: grammar.settings.glr,
    splits: grammar.settings.keepsConflicts,
    states: statesOf(input, pool),
    finalStates: input.tables.finalStates,
    conflicts: conflictsOf(input),
    resolutions: states.flatMap(({ id, resolutions }) =>
      resolutions.map((resolution) => ({ ...resolution, state: id })),
    ),
  };
}

function symbolsOf(
  grammar: Grammar,
  samples: ParserInput["sampleTexts"],
  pool: ListPool,
): SymbolData[] {
  const sets = firstAndFollow(grammar);
  return grammar.symbols.map((symbol) => {
    const { id, name, identifier, alias, character, code, precedence } = symbol;
    const common = { name, type: symbol.valueType?.tag };
    if (id >= grammar.tokenCount) {
      const { nullable, first, follow } = sets[id - grammar.tokenCount];
      return { ...common, nullable, first: pool.add(first), follow: pool.add(follow) };
    }
    return {
      ...common,
      ...{ identifier, alias, character, code },
      precedence: precedence && {
        level: precedence.level,
        associativity: precedence.associativity,
      },
      fallback: symbol.fallback?.to,
      isTrivia: symbol.isTrivia,
      sample: samples.get(id),
    };
  });
}

function ruleOf({ lhs, rhs, precSpan, precedenceSymbol, expansion, ...rule }: Rule): RuleData {
  // A tail is reduced before the rule whose action it is.
  const { action } = expansion?.rule.lhs === lhs ? expansion.rule : rule;
  const mayHaveHooks = action && /yy/i.test(textOf(action.code));
  const hooks = (mayHaveHooks ? plainStatements(action.code, "typescript") : [])
    .filter(({ runs }) => runs === "always")
    .flatMap(({ tokens }) => HOOKS.filter((hook) => hook === tokens[0]));
  return {
    lhs,
    rhs,
    prec: precSpan && precedenceSymbol,
    hooks: hooks.length > 0 ? hooks : undefined,
    rank: rule.dynamicPrecedence,
    merger: rule.merger && textOf(rule.merger),
  };
}

function statesOf({ automaton, tables }: ParserInput, pool: ListPool): StateData[] {
  const itemsOf = itemLookaheads(automaton);
  const actionRows = tables.actionRows.map((row) => pool.add(row));
  const gotoRows = tables.gotoRows.map((row) => pool.add(row));
  return automaton.states.map(
    ({ id, accessingSymbol, kernel, transitions, reductions, errors }) => {
      const items = itemsOf(id);
      return {
        accessingSymbol,
        kernel: kernel.map(({ rule, dot }) => ({ rule, dot })),
        closure: pool.add(items.slice(kernel.length).map(({ rule }) => rule)),
        lookaheads: pool.add(items.map((item) => pool.add(item.lookaheads))),
        targets: pool.add(transitions.map(({ target }) => target)),
        reductions: reductions.map(({ rule, lookaheads }) => ({
          rule,
          lookaheads: lookaheads && pool.add(lookaheads),
        })),
        errors: pool.add(errors),
        actionRow: actionRows[tables.actionRowOf[id]],
        defaultAction: tables.defaultActionOf[id],
        gotoRow: gotoRows[tables.gotoRowOf[id]],
      };
    },
  );
}

function conflictsOf({ automaton, explanations }: ParserInput): ConflictData[] {
  let next = 0;
  return automaton.conflicts.map((conflict) => {
    const start = next;
    while (explanations[next]?.conflict === conflict) next++;
    const own = explanations.slice(start, next).map(({ kind, choices, unifying, cause, fix }) => {
      return { kind, choices, unifying, cause, fix: fix.message };
    });
    return { ...conflict, explanations: own };
  });
}

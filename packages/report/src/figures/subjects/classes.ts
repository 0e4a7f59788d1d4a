import { END_OF_INPUT, type SymbolId } from "@tsbison/grammar";
import type { Choice, Derivation } from "@tsbison/lalr";
import { ll1Examples } from "../../theory/ll/ll1-examples.ts";
import { TYPE_OF_CLASS, type LrClass, type Obstacle } from "../../theory/lr/lr-classes.ts";
import { LR_NAMES } from "../../theory/lr/machine.ts";
import { exampleOf, type Example } from "../../theory/sentences.ts";
import { wrapped } from "../formats/text.ts";
import type { GrammarStudy } from "../grammar-study.ts";
import type { Table } from "../model.ts";
import type { Notation } from "../notation.ts";
import { joinTexts, plain, words, type Text } from "../text.ts";
import { placeOf, whyLl1 } from "./ll1.ts";

export type ClassKey = "ll1" | LrClass;

export const CLASS_KEYS: readonly ClassKey[] = ["ll1", "lr0", "slr", "lalr", "lr1"];

/** An input, and what a parser must do at its dot. */
export interface Witness {
  readonly example: Example;
  readonly needs: Text;
}

export interface Verdict {
  readonly key: ClassKey;
  readonly name: string;
  /** Absent for a class that the grammar is in. */
  readonly why?: Text;
  readonly witnesses: readonly Witness[];
  readonly obstacle?: Obstacle;
}

type Study = Pick<GrammarStudy, "notation" | "lrClasses" | "ll1Conflicts" | "sentences">;

/** The trees of a longer ambiguous example are not written out. */
const LONGEST_GROUPED = 20;

export function isInClass({ ll1Conflicts, lrClasses }: Study, key: ClassKey): boolean {
  return key === "ll1" ? ll1Conflicts.length === 0 : lrClasses.has(key);
}

export function verdictOn(study: Study, key: ClassKey): Verdict {
  const { notation } = study;
  if (key === "ll1") {
    const conflict = study.ll1Conflicts.at(0);
    if (!conflict) return { key, name: "LL(1)", witnesses: [] };
    const why = words`For ${placeOf(conflict, notation)} there is a conflict: ${whyLl1(conflict, notation)}`;
    return { key, name: "LL(1)", why, witnesses: ll1Witnesses(study, conflict) };
  }
  const name = LR_NAMES[TYPE_OF_CLASS[key]];
  const obstacle = study.lrClasses.obstacleTo(key);
  if (!obstacle) return { key, name, witnesses: [] };
  const witnesses = obstacle.wholeChoices.flatMap((choice) => {
    const [before, after] = [choice.symbols.slice(0, choice.dot), choice.symbols.slice(choice.dot)];
    const example = exampleOf(study.sentences.of(before), study.sentences.of(after));
    return example ? { example, needs: actionOf(choice, notation) } : [];
  });
  return { key, name, why: whyLr(key, obstacle, notation), witnesses, obstacle };
}

export function ll1Witnesses(
  { sentences, notation }: Study,
  conflict: Study["ll1Conflicts"][number],
): Witness[] {
  return ll1Examples(sentences, conflict).map((example, at) => ({
    example,
    needs: words`predict ${notation.rule(conflict.pair[at].rule.id)}`,
  }));
}

function actionOf({ action, item: { rule, dot } }: Choice, notation: Notation): Text {
  if (action === "reduce") return words`reduce by ${notation.rule(rule)}`;
  const { rules, starts } = notation.grammar;
  const accepts = rule < starts.length && rules[rule].rhs[dot] === END_OF_INPUT;
  return accepts ? ["accept"] : words`shift for ${notation.rule(rule, dot)}`;
}

function whyLr(key: LrClass, obstacle: Obstacle, notation: Notation): Text {
  const { kind, conflict, choices, wholeChoices } = obstacle;
  const token = notation.symbol(conflict.token);
  const prefixOf = ({ symbols, dot }: Choice): readonly SymbolId[] => symbols.slice(0, dot);
  const [first, second] = wholeChoices.map((choice) => actionOf(choice, notation));
  const [one, other] = wholeChoices.map((choice) => notation.string(prefixOf(choice)));
  if (kind === "separate-prefixes") {
    return words`With ${token} next, the parser must ${first} after ${one}, but ${second} after ${other}. The two lead to LR(1) states with the same core, which this table has as one state.`;
  }
  const where = wholeChoices[1].dot === 0 ? ["At the start"] : words`After ${other}`;
  const clash = words`${where}, with ${token} next, the parser could ${first} or ${second}.`;
  if (kind === "unifying") return words`${clash} ${ambiguityOf(choices, notation)}`;
  if (kind !== "needless") return words`${clash} Each is right for some input that begins so.`;
  if (key === "lr0") return words`${clash} LR(0) must choose without looking at that token.`;
  const { item } = wholeChoices.findLast(({ symbols, dot }) => symbols[dot] !== conflict.token)!;
  const lhs = notation.symbol(notation.grammar.rules[item.rule].lhs);
  return words`${clash} SLR reduces because ${token} is in FOLLOW(${lhs}), though it never follows this ${lhs}.`;
}

function ambiguityOf(choices: readonly Choice[], notation: Notation): Text {
  const isShown = (symbol: SymbolId): boolean => !notation.isTextbook || symbol !== END_OF_INPUT;
  const grouped = ({ symbol, children }: Derivation): Text => {
    if (!children) return [notation.symbol(symbol)];
    const parts = children.filter((child) => isShown(child.symbol)).map(grouped);
    return words`⟦${notation.symbol(symbol)}: ${parts.length > 0 ? joinTexts(parts, " ") : "ε"}⟧`;
  };
  const { symbols } = choices[0];
  const claim = words`The grammar is ambiguous: ${notation.string(symbols.filter(isShown))} has two parse trees`;
  const [one, other] = choices.map(({ derivation }) => grouped(derivation));
  const isPlain = symbols.length <= LONGEST_GROUPED && plain(one) !== plain(other);
  return isPlain ? words`${claim}, ${one} and ${other}.` : words`${claim}.`;
}

export function witnessText({ example, needs }: Witness, notation: Notation): Text {
  return words`At ${notation.string(example.tokens, example.dot)} it must ${needs}`;
}

/** What precedence makes of a grammar that is in no class of its own. */
export function precedenceNotes(study: Study & Pick<GrammarStudy, "machine">): Text[] {
  const { symbols } = study.notation.grammar;
  if (symbols.every(({ precedence }) => !precedence) || isInClass(study, "lalr")) return [];
  const { conflicts, resolutions } = study.machine("lalr").automaton;
  if (resolutions.length === 0) return [];
  const share = conflicts.length === 0 ? "all the conflicts" : "some of the conflicts";
  return [
    [`The classes are those of the rules alone. Precedence settles ${share} of the LALR(1) table.`],
  ];
}

export function classTable(study: Study & Pick<GrammarStudy, "machine">): Table {
  const verdicts = (): Verdict[] => CLASS_KEYS.map((key) => verdictOn(study, key));
  const examplesOf = ({ witnesses }: Verdict): Text[] =>
    witnesses.map((witness) => witnessText(witness, study.notation));
  const answers = CLASS_KEYS.map((key) => isInClass(study, key));
  return {
    kind: "table",
    title: "Classes",
    columns: ["Class", "In it", "Why not", "Example"].map((name) => ({ heading: [name] })),
    rowCount: CLASS_KEYS.length,
    row(index) {
      const verdict = verdictOn(study, CLASS_KEYS[index]);
      const { name, why } = verdict;
      return [[name], [why ? "no" : "yes"], why ?? [], joinTexts(examplesOf(verdict), ".  ")];
    },
    notes: () => precedenceNotes(study),
    asText() {
      const blocks = verdicts().flatMap((verdict, at, all) => {
        const { name, why, obstacle } = verdict;
        const heading = `${name.padEnd(8)} ${why ? "no" : "yes"}`;
        const alike =
          obstacle && all.slice(0, at).find((each) => each.why && plain(each.why) === plain(why!));
        if (alike) return [heading, `  As for ${alike.name}.`];
        const examples = examplesOf(verdict).map((text) => `    ${plain(text)}`);
        return [heading, ...(why ? wrapped(why, "  ") : []), ...examples];
      });
      const notes = precedenceNotes(study).flatMap((note) => ["", ...wrapped(note)]);
      return [...blocks, ...notes];
    },
    asJson: () => Object.fromEntries(CLASS_KEYS.map((key, at) => [key, answers[at]])),
    asCsv: () => [CLASS_KEYS, answers.map(String)],
  };
}

// Random inputs for a solution: sentences of its grammar, or for a scanner alone, runs of matches.
import type { Analysis } from "@tsbison/compiler";
import { END_OF_INPUT, INVALID_TOKEN, type GrammarSymbol, type SymbolId } from "@tsbison/grammar";
import { INITIAL, type RuleNumber } from "@tsbison/lexer-spec";
import { didYouMean } from "../../failure.ts";
import type { RandomSettings } from "../lab/model.ts";
import { Derivations } from "./derivations.ts";
import { Random } from "./random.ts";
import { TokenTexts } from "./token-texts.ts";

/** The settings do not fit the solution. */
export class NoSentences extends Error {}

type Speller = () => string;

/** Each call gives another input. */
export function sentenceMaker(solution: Analysis, settings: RandomSettings): () => string {
  const { seed = 1, length = 30, prefix = "", mistakes = 0 } = settings;
  const random = new Random(seed);
  const texts = solution.dfa && new TokenTexts(solution.dfa, random);
  const words = solution.grammar
    ? tokensOf(solution, settings, texts, random)
    : matchesOf(solution, settings, texts!, random);
  const skips = (character: string): boolean => {
    const { spec, code } = solution;
    const rule = texts && spec?.rules[texts.ruleOf(character) - 1];
    return !texts || (!!rule && !(rule.action && code.factsOf(rule.action)?.returns.length));
  };
  const [gap, end] = [skips(" ") ? " " : "", skips("\n") || !solution.grammar ? "\n" : ""];
  return () => {
    const sentence = words.sentence(random.below(length + 1));
    if (random.next() < mistakes) {
      const [drops, adds] = random.pick([
        [1, 0],
        [0, 1],
        [1, 1],
      ]);
      sentence.splice(
        random.below(sentence.length + 1 - drops),
        drops,
        ...(adds ? [words.any()] : []),
      );
    }
    const gapBefore = (word: string, at: number): string => {
      if (!solution.grammar) return at === 0 ? "" : random.pick(["", " "]);
      return at === 0 || word === "\n" || sentence[at - 1] === "\n" ? "" : gap;
    };
    return prefix + sentence.map((word, at) => gapBefore(word, at) + word).join("") + end;
  };
}

interface Words {
  sentence(room: number): string[];
  any(): string;
}

function tokensOf(
  solution: Analysis,
  settings: RandomSettings,
  texts: TokenTexts | undefined,
  random: Random,
): Words {
  const { symbols, tokenCount, starts } = solution.grammar!;
  const tokens = symbols.slice(INVALID_TOKEN + 1, tokenCount);
  const spellers = new Map<SymbolId, Speller>([[END_OF_INPUT, () => ""]]);
  const chosen = chosenTexts(tokens, settings);
  for (const token of tokens) {
    const own = chosen.get(token);
    const speller = own
      ? own.length > 0 && (() => random.pick(own))
      : spellerOf(token, solution, texts, random);
    if (speller) spellers.set(token.id, speller);
  }
  const derivations = new Derivations(solution.grammar!, [...spellers.keys()], random);
  const [{ symbol: start }] = starts;
  const shortest = derivations.lengthOf([start]);
  if (shortest > 10_000) {
    const unknown = tokens.filter(({ id }) => !spellers.has(id)).map(({ name }) => name);
    throw new NoSentences(
      `no sentence can be made without ${unknown.join(", ") || "a great many tokens"}; give texts under "tokens"`,
    );
  }
  const all = [...spellers.values()];
  return {
    sentence: (room) => derivations.derive(start, room).map((token) => spellers.get(token)!()),
    any: () => random.pick(all)(),
  };
}

function chosenTexts(
  tokens: readonly GrammarSymbol[],
  settings: RandomSettings,
): Map<GrammarSymbol, readonly string[]> {
  const namesOf = ({ identifier, name, alias, character }: GrammarSymbol): string[] =>
    [
      identifier,
      name,
      alias,
      character === undefined ? undefined : String.fromCodePoint(character),
    ].flatMap((each) => each ?? []);
  return new Map(
    Object.entries(settings.tokens ?? {}).map(([name, texts]) => {
      const token =
        tokens.find((each) => each.identifier === name) ??
        tokens.find((each) => namesOf(each).includes(name));
      if (token) return [token, texts];
      throw new NoSentences(
        `the solution has no token ${name}${didYouMean(name, tokens.flatMap(namesOf))}`,
      );
    }),
  );
}

/** By the rules that return just this token; failing those, by a text that is known to be read as it. */
function spellerOf(
  token: GrammarSymbol,
  { spec, code, sampleTexts }: Analysis,
  texts: TokenTexts | undefined,
  random: Random,
): Speller | undefined {
  const rules = (spec?.rules ?? []).filter(({ action, conditions, number }) => {
    const values = (action && code.factsOf(action)?.returns.flatMap((each) => each.values)) ?? [];
    const isToken =
      values.length > 0 &&
      values.every(
        (value) => value.kind === "name" && code.tokens.byName.get(value.name)?.symbol === token,
      );
    return isToken && conditions.includes(INITIAL) && texts?.textOf(number);
  });
  if (rules.length > 0) return () => texts!.textOf(random.pick(rules).number)!;
  const sample =
    sampleTexts.get(token.id) ??
    (token.character && !spec ? String.fromCodePoint(token.character) : undefined);
  return sample === undefined ? undefined : () => sample;
}

function matchesOf(
  { spec }: Analysis,
  settings: RandomSettings,
  texts: TokenTexts,
  random: Random,
): Words {
  if (settings.tokens) throw new NoSentences('"tokens" needs a grammar');
  const rules: RuleNumber[] = spec!.rules
    .filter(({ conditions, number }) => conditions.includes(INITIAL) && texts.textOf(number))
    .map(({ number }) => number);
  if (rules.length === 0) throw new NoSentences("no rule of the solution matches any text");
  const any = (): string => texts.textOf(random.pick(rules))!;
  return { sentence: (room) => Array.from({ length: room + 1 }, any), any };
}

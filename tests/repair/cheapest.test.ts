// Repairs on random grammars, against a search that tries every sequence of edits on a plain parser.
import { analyze } from "@tsbison/compiler";
import { load, optionsOf } from "../support/load.ts";
import { createRandom, type Random } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { mended } from "./language.ts";

const TOKENS = ["a", "b", "c", "d"];
const SCANNER = '%%\n" " ;\n[a-d] return yytext;\n';
const PROOF = 3;

function randomRules(random: Random) {
  const names = ["s", "t", "u"];
  const token = () => `'${random.pick(TOKENS)}'`;
  const symbol = () => (random.chance(0.55) ? token() : random.pick(names));
  const alternative = (symbols: string[], name: string) => {
    const values = symbols.map((_, at) => `$${at + 1}`).join(", ");
    const action = `{ $$ = "${name}(" + [${values}].join(" ") + ")"; count(); }`;
    return `${symbols.join(" ")} ${symbols.length === 1 && random.chance(0.6) ? "" : action}`;
  };
  const rules = names.map((name) => {
    const sides = [
      random.times(0, 2, token),
      ...random.times(1, 3, () => random.times(1, 4, symbol)),
    ];
    return `${name}: ${sides.map((side) => alternative(side, name)).join(" | ")} ;`;
  });
  const precedence = random.chance(0.3) ? `%left 'a'\n%right 'b'\n` : "";
  return `%{ import { count } from "count"; %}\n${precedence}%%\n${rules.join("\n")}`;
}

/** The same grammar with repair and without; undefined if a conflict leaves it no LR grammar. */
function parsersOf(random: Random) {
  const grammar = randomRules(random);
  const counter = { actions: 0 };
  const texts = {
    grammar,
    scanner: SCANNER,
    imports: { count: { count: () => counter.actions++ } },
  };
  const define = { "lr.type": random.pick(["lalr", "lalr", "ielr", "canonical-lr"]) };
  const warnings = ["no-counterexamples"];
  const { automaton, diagnostics } = analyze(optionsOf({ grammar, define, warnings }));
  if (automaton?.conflicts.length !== 0 || diagnostics.length > 0) return undefined;
  const plain = { ...load({ ...texts, define }), reaches: new Map() };
  const lac = random.chance(0.2) ? { "parse.lac": "full" } : {};
  const repairing = load({ ...texts, define: { ...define, ...lac, "parse.recovery": "repair" } });
  return { grammar, plain, repairing, counter };
}

/** How many tokens the plain parser takes; one more than there are if it accepts them. */
function reachOf(plain, tokens: string[]) {
  const text = tokens.join("");
  if (!plain.reaches.has(text)) {
    const [problem] = plain.tryParse(text).errors;
    plain.reaches.set(text, problem ? problem.location.start : text.length + 1);
  }
  return plain.reaches.get(text);
}

/** The fewest edits, from the error on, after which `proof` tokens in a row fit or the input is whole. */
function fewestEdits(plain, tokens: string[], most: number, proof: number) {
  const error = reachOf(plain, tokens);
  const goesOn = (done: string[], at: number, run: number, edits: number): boolean => {
    const reach = reachOf(plain, done);
    if (reach < done.length) return false;
    if (run === proof || (at === tokens.length && reach > done.length)) return true;
    const hasNext = at < tokens.length;
    if (hasNext && goesOn([...done, tokens[at]], at + 1, run + 1, edits)) return true;
    if (edits === 0) return false;
    if (hasNext && goesOn(done, at + 1, 0, edits - 1)) return true;
    return TOKENS.some((token) => goesOn([...done, token], at, 0, edits - 1));
  };
  for (let edits = 1; edits <= most; edits++) {
    if (goesOn(tokens.slice(0, error), error, 0, edits)) return edits;
  }
  return Infinity;
}

const tokensIn = (text: string) => [...text.replaceAll(" ", "")];

function costOf(text: string, { edits }) {
  return edits.reduce(
    (sum, edit) => sum + tokensIn(text.slice(edit.start, edit.end) + edit.text).length,
    0,
  );
}

test("repairs are the cheapest, mend the text, and give the value of the mended text", () => {
  const MOST = 4;
  let compared = 0;
  const wanted = caseCount({ quick: 8, long: 100 }, "REPAIR_CASES");
  for (let seed = 1, grammars = 0; grammars < wanted; seed++) {
    const random = createRandom(seed);
    const parsers = parsersOf(random);
    if (!parsers) continue;
    grammars++;
    const { grammar, plain, repairing, counter } = parsers;
    for (let round = 0; round < 30; round++) {
      const tokens = random.times(0, 7, () => random.pick(TOKENS));
      const text = tokens.join(" ");
      const about = `seed ${seed}, input "${text}"\n${grammar}\n`;
      counter.actions = 0;
      const { value, errors } = repairing.tryParse(text);
      const actions = counter.actions;
      counter.actions = 0;
      const again = plain.tryParse(mended(text, errors));
      expect({ about, ok: true, value, actions }).toEqual({
        about,
        ok: again.ok,
        value: again.value,
        actions: counter.actions,
      });
      if (errors.length === 0) continue;

      const costs = errors[0].repairs.map((repair) => costOf(text, repair));
      const fewest = fewestEdits(plain, tokens, MOST, PROOF);
      if (fewest === Infinity) {
        expect([about, costs[0] > MOST || errors.length > 1]).toEqual([about, true]);
        continue;
      }
      // One edit more is allowed only to a repair that spares a second error.
      const isDearer = costs[0] === fewest + 1 && errors.length === 1;
      compared++;
      const cost = isDearer ? fewest + 1 : fewest;
      expect([about, costs]).toEqual([about, costs.map(() => cost)]);
      if (isDearer)
        expect([about, fewestEdits(plain, tokens, cost, Infinity)]).toEqual([about, cost]);
    }
  }
  expect(compared).toBeGreaterThan(10 * wanted);
});

import { defaultLimits, textOf } from "@tsbison/core";
import {
  buildTables,
  closureOf,
  countConflicts,
  firstAndFollow,
  itemLookaheads,
} from "@tsbison/lalr";
import type { Automaton } from "@tsbison/lalr";
import { automatonOf, tryAutomaton } from "./automaton-of.ts";

const ASSIGNMENT = "%token ID\n%%\ns: l '=' r | r; l: '*' r | ID; r: l;";
const MERGED = "%%\ns: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e'; x: 'c'; y: 'c';";

const symbolOf = ({ grammar }: Automaton, name: string) =>
  grammar.symbols.findIndex((symbol) => symbol.name === name);

/** The state that a sequence of symbols leads to. */
const stateAfter = (automaton: Automaton, path: string) =>
  path.split(" ").reduce((state, name) => {
    const { target } = state.transitions.find(
      ({ symbol }) => symbol === symbolOf(automaton, name),
    )!;
    return automaton.states[target];
  }, automaton.states[0]);

function actionAfter(automaton: Automaton, path: string, token: string) {
  const { actionRows, actionRowOf, defaultActionOf } = buildTables(automaton);
  const { id } = stateAfter(automaton, path);
  if (actionRowOf[id] < 0) return `blindly ${-defaultActionOf[id]}`;
  const action = actionRows[actionRowOf[id]][symbolOf(automaton, token)];
  return action > 0 ? "shift" : action < 0 ? `reduce ${-action}` : "error";
}

describe("table types", () => {
  test.each([
    ["lalr", 11, 14, 2],
    ["ielr", 11, 15, 0],
    ["canonical-lr", 15, 15, 0],
  ])("%s", (type, assignmentStates, mergedStates, reduceReduce) => {
    const assignment = automatonOf(ASSIGNMENT, { "lr.type": type });
    expect(assignment.states).toHaveLength(assignmentStates);
    expect(assignment.conflicts).toEqual([]);
    const merged = automatonOf(MERGED, { "lr.type": type });
    expect(merged.states).toHaveLength(mergedStates);
    expect(countConflicts(merged.conflicts)).toEqual({ shiftReduce: 0, reduceReduce });
    expect(merged.neverReduced).toEqual(reduceReduce > 0 ? [6] : []);
  });

  test("IELR splits on a tie under %precedence, as bison does", () => {
    const rules = "%%\ns: t | 'x' t 'c'; t: '+' | '+' 'c';";
    const stateCount = (declaration: string) =>
      automatonOf(`${declaration}\n${rules}`, { "lr.type": "ielr" }).states.length;
    expect([stateCount(""), stateCount("%precedence '+' 'c'")]).toEqual([9, 10]);
  });

  test("IELR numbers states as bison does where two rules each make a %nonassoc error", () => {
    const text = `%nonassoc A '+' %% s: A w | A t '+'; e: '+' | u | '+' s l; t: t e;
      l: v; u: w; v: ; w: s s t | A; t: ;`;
    const automaton = automatonOf(text, { "lr.type": "ielr" });
    expect(["A t A", "A s A"].map((path) => stateAfter(automaton, path).id)).toEqual([19, 20]);
  });

  test("IELR keeps a shift that precedence takes away only because LALR merged", () => {
    const text = "%left 'a'\n%%\ns: 'a' x 'a' | 'b' x 'b'; x: 'a' | 'a' 'a';";
    expect(actionAfter(automatonOf(text), "'b' 'a'", "'a'")).toBe("blindly 3");
    expect(actionAfter(automatonOf(text, { "lr.type": "ielr" }), "'b' 'a'", "'a'")).toBe("shift");
  });
});

// bison 3.8.2 loses lookaheads here, and its parser refuses `+ ( (`.
test("a useless rule changes nothing in the canonical states", () => {
  const statesWith = (useless: string) =>
    automatonOf(`%%\ns: l | '*' s ')'; ${useless} l: '+' s | '(' '(';`, {
      "lr.type": "canonical-lr",
    }).states.map(({ kernel, reductions }) => [kernel, reductions[0]?.lookaheads?.length]);
  expect(statesWith("u: u 'x' u | 'x';")).toEqual(statesWith(""));
});

describe("precedence", () => {
  test.each([
    ["%left '+'", "blindly 1", 0],
    ["%right '+'", "shift", 0],
    ["%nonassoc '+'", "error", 0],
    ["%precedence '+'", "shift", 1],
    ["", "shift", 1],
  ])("a tie under %p", (declaration, action, conflictCount) => {
    const automaton = automatonOf(`${declaration}\n%%\ne: e '+' e | 'n';`);
    expect(actionAfter(automaton, "e '+' e", "'+'")).toBe(action);
    expect(automaton.conflicts).toHaveLength(conflictCount);
  });

  test("the higher level wins", () => {
    const automaton = automatonOf("%left '+'\n%left '*'\n%%\ne: e '+' e | e '*' e | 'n';");
    expect(actionAfter(automaton, "e '+' e", "'*'")).toBe("shift");
    expect(actionAfter(automaton, "e '*' e", "'+'")).toBe("blindly 2");
  });

  test("states that it cuts off are dropped, unless kept", () => {
    const text = "%left 'a'\n%%\ns: x 'a' | 'a' 'a' 'b'; x: 'a';";
    const dropped = automatonOf(text);
    const kept = automatonOf(text, { "lr.keep-unreachable-state": "true" });
    expect([dropped.states.length, dropped.neverReduced]).toEqual([6, [2]]);
    expect([kept.states.length, kept.neverReduced]).toEqual([8, []]);
  });
});

test("a shift against three rules counts as one shift/reduce and two reduce/reduce", () => {
  const { conflicts } = automatonOf("%%\ns: 'a' | x 'a' | y 'a' | z 'a'; x: ; y: ; z: ;");
  expect(countConflicts(conflicts)).toEqual({ shiftReduce: 1, reduceReduce: 2 });
});

describe("default reductions", () => {
  test.each([
    ["most", "blindly 4", "reduce 5"],
    ["consistent", "blindly 4", "error"],
    ["accepting", "error", "error"],
  ])("%s", (policy, inConsistentState, inOtherState) => {
    const automaton = automatonOf(ASSIGNMENT, { "lr.default-reduction": policy });
    expect(actionAfter(automaton, "ID", "'*'")).toBe(inConsistentState);
    expect(actionAfter(automaton, "l", "'*'")).toBe(inOtherState);
    expect(buildTables(automaton).finalStates).toEqual([stateAfter(automaton, "s $end").id]);
  });

  test("a state that shifts error has none", () => {
    expect(actionAfter(automatonOf("%%\ns: 'a' | 'a' error;"), "'a'", "'a'")).toBe("error");
  });
});

test("every item has its lookaheads", () => {
  const automaton = automatonOf(ASSIGNMENT);
  const items = itemLookaheads(automaton)(0);
  const names = (tokens: readonly number[]) =>
    tokens.map((id) => automaton.grammar.symbols[id].name);
  expect(items).toMatchObject(closureOf(automaton.grammar, automaton.states[0]));
  expect(items.map(({ lookaheads }) => names(lookaheads).join(" "))).toEqual([
    "",
    "$end",
    "$end",
    "$end '='",
    "$end '='",
    "$end",
  ]);
});

describe("size", () => {
  test.each(["lalr", "ielr"])("a long chain of rules does not overflow the stack: %s", (type) => {
    const chain = Array.from({ length: 10_000 }, (_, at) => `n${at}: 'a' n${at + 1};`).join("\n");
    const text = `%%\ns: n0 'z'; ${chain} n10000: 'b' | 'b' 'z';`;
    const limits = { ...defaultLimits, parserStates: 200_000 };
    expect(tryAutomaton(text, { "lr.type": type }, limits).automaton?.conflicts).toHaveLength(1);
  });

  test.each([
    ["lalr", 13, /^raise the limit with --limit parserStates=26$/],
    ["ielr", 14, /^use %define lr.type lalr/],
    ["canonical-lr", 14, /^use %define lr.type ielr/],
  ])("%s is refused just past the limit, at a rule", (type, parserStates, fix) => {
    const attempt = (parserStates: number) =>
      tryAutomaton(MERGED, { "lr.type": type }, { ...defaultLimits, parserStates });
    const { automaton, errors } = attempt(parserStates);
    expect(automaton).toBeUndefined();
    expect(errors).toHaveLength(1);
    expect(errors[0].message).toBe(`the parser needs more than ${parserStates} states`);
    expect(textOf(errors[0].span)).toBe("'a' x 'd'");
    expect(errors[0].fix?.message).toMatch(fix);
    expect(attempt(parserStates + 1).errors).toEqual([]);
  });

  const refusalOf = (text: string, type: string, parserStates: number) =>
    tryAutomaton(text, { "lr.type": type }, { ...defaultLimits, parserStates }).errors[0]?.message;

  test("the limit also bounds the entries of the tables", () => {
    const keywords = Array.from({ length: 1500 }, (_, at) => `"k${at}"`);
    const text = `%%\ns: ${keywords.join(" | ")};`;
    expect(refusalOf(text, "canonical-lr", 2000)).toMatch(/too many states for its 1505 symbols/);
    expect(refusalOf(text, "canonical-lr", 4000)).toBeUndefined();
    expect(refusalOf(text, "lalr", 2000)).toBeUndefined();
    expect(refusalOf(`%%\ns: ${"{} 'x' ".repeat(3000)};`, "lalr", 7000)).toMatch(
      /its 3006 symbols/,
    );
  });

  test("IELR gives up on conflicts that would take it exponential time", () => {
    const rules = Array.from({ length: 18 }, (_, n) => {
      const [a, b, c] = [7 * n + 3, 5 * n + 1, 3 * n + 2].map((other) => `n${other % 18}`);
      return `n${n}: n${n + 1} "p${n}" ${a} | 'a' n${n + 1} | 'b' ${b} | 'a' 'b' ${c} | ;`;
    });
    const text = `%%\ns: n0 | s n0; ${rules.join(" ")} n18: 'z';`;
    expect(refusalOf(text, "ielr", 1000)).toMatch(/too tangled for ielr/);
    expect(refusalOf(text, "lalr", 1000)).toBeUndefined();
  });
});

test("nullable, FIRST and FOLLOW", () => {
  const { grammar } = automatonOf(`%%
    e: t more; more: %empty | '+' t more; t: '(' sign more ')' | 'n'; sign: %empty | '-';`);
  const named = (set: readonly number[]) => set.map((id) => grammar.symbols[id].name).join(" ");
  const [, ...sets] = firstAndFollow(grammar);
  expect(sets.map((each) => [each.nullable, named(each.first), named(each.follow)])).toEqual([
    [false, "'(' 'n'", "$end"],
    [true, "'+'", "$end ')'"],
    [false, "'(' 'n'", "$end '+' ')'"],
    [true, "'-'", "'+' ')'"],
  ]);
});

test("equal sets of tokens are one array, so that many keywords cost no square", () => {
  const automaton = automatonOf("%% s: %empty | s a | s b; a: 'a' | 'c'; b: 'b';");
  const [, s, a, b] = firstAndFollow(automaton.grammar);
  expect(new Set([s.follow, a.follow, b.follow]).size).toBe(1);
  const itemsOf = itemLookaheads(automaton);
  const lists = automaton.states.flatMap(({ id }) => itemsOf(id).map((item) => item.lookaheads));
  expect([...new Set(lists)].map(({ length }) => length)).toEqual([0, 4]);
});

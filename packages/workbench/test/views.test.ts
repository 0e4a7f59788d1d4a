import { layOutGraph } from "@tsbison/report/figures";
import { layOutForest } from "@tsbison/report/figures";
import { exampleMeeting, sampleInput } from "../src/stepping/sample-inputs.ts";
import { simulate } from "../src/stepping/simulate.ts";
import { buildTimeline, entriesOf } from "../src/stepping/timeline.ts";
import { shortItem, tellingItem } from "../src/views/parser/short-item.ts";
import { createRandom } from "../../../tests/support/random.ts";
import { calc, pageOf } from "./open.ts";

/** Grammar 4.1 of the dragon book, whose sets and table are printed there. */
const SUMS = `%token id\n%%\nE: E '+' T | T;\nT: T '*' F | F;\nF: '(' E ')' | id;`;

const symbolNamed = (parser, name: string) =>
  parser.data.symbols.findIndex((each) => each.name === name);

describe("the parser's data", () => {
  const { parser } = pageOf({ grammar: SUMS });
  const names = (symbols) => symbols.map((symbol) => parser.name(symbol)).join(" ");

  test("has FIRST and FOLLOW", () => {
    const { first, follow, nullable } = parser.data.symbols[symbolNamed(parser, "T")];
    expect([names(parser.list(first)), names(parser.list(follow)), nullable]).toEqual([
      "id '('",
      "$end '+' '*' ')'",
      false,
    ]);
  });

  test("has every item of a state with its lookaheads", () => {
    const items = parser
      .itemsOf(0)
      .map((item) => `${parser.itemText(item)}, ${names(item.lookaheads)}`);
    expect(items).toHaveLength(7);
    expect(items).toContain("E → • E '+' T, $end '+'");
    expect(items).toContain("F → • id, $end '+' '*'");
  });

  test("tells a reduction on a lookahead from one by default", () => {
    const state = parser.action(0, symbolNamed(parser, "id"));
    expect(parser.cell(state, symbolNamed(parser, "'+'"))).toEqual({
      kind: "reduce",
      rule: 6,
      isDefault: false,
    });
    expect(parser.cell(state, symbolNamed(parser, "'('"))).toEqual({
      kind: "reduce",
      rule: 6,
      isDefault: true,
    });
  });

  test("a long item keeps the symbols beside its dot", () => {
    expect(shortItem(parser, { rule: 5, dot: 3 }, 10)).toBe("F → … ')' •");
    expect(shortItem(parser, { rule: 5, dot: 3 }, 40)).toBe("F → '(' E ')' •");
  });
});

test("the list of states names each by an item that no other state has", () => {
  const { parser } = pageOf(calc);
  const names = parser.data.states.map((_, state) => parser.itemText(tellingItem(parser, state)));
  expect(new Set(names).size).toBe(names.length);
});

test.each([
  ["[-+*/%()]", ["[%()*+\\-/]"]],
  ["\\S", ["\\S"]],
  ["\\n ;\n\\s", ["\\s except \\n", "\\n"]],
  ["[\\p{L}_]", ["[\\p{L}_]"]],
  ["if ;\n\\p{L}", ["\\p{L} except i", "i"]],
  ['"."', ["\\."]],
  ["[./0-9:]", ["[./0-9:]"]],
  ["[α-ω]", ["[α-ω]"]],
])("the DFA of %j has readable labels", (rules, labels) => {
  const { scanner } = pageOf({ scanner: `%%\n${rules} ;\n` });
  const edges = scanner.edgesOf(scanner.startOf(0, false));
  expect(edges.map((edge) => scanner.label(edge))).toEqual(expect.arrayContaining(labels));
});

test("no two nodes of a tree overlap", () => {
  const random = createRandom(2);
  const tree = (depth: number) => ({
    label: "x".repeat(random.between(1, 20)),
    class: "",
    children: depth > 0 ? random.times(0, 3, () => tree(depth - 1)) : [],
  });
  for (let round = 0; round < 30; round++) {
    const { nodes, width } = layOutForest(random.times(1, 3, () => tree(4)));
    nodes.forEach((node, at) => {
      const before = nodes[at - 1]?.y === node.y ? nodes[at - 1].x + nodes[at - 1].width / 2 : 0;
      expect(node.x - node.width / 2).toBeGreaterThan(before);
      expect(node.x + node.width / 2).toBeLessThan(width);
    });
  }
});

test("a graph with edges both ways is laid out, each edge ending at its target", () => {
  const random = createRandom(3);
  for (let round = 0; round < 60; round++) {
    const nodes = random.times(2, 9, (id) => ({ id, width: 100, height: 40, isRound: false }));
    const pairs = nodes.flatMap((from) => nodes.map((to) => ({ from: from.id, to: to.id })));
    const edges = pairs
      .filter(() => random.chance(0.35))
      .map((pair) => ({ ...pair, label: "x", isBack: pair.to < pair.from - 1 }));
    const layout = layOutGraph(nodes, edges);
    for (const { to, arrow } of layout.edges) {
      const [x, y] = arrow.slice(1).split(/[ L]/).map(Number);
      const target = layout.nodes.get(to);
      expect(Math.max(Math.abs(x - target.x) / 50, Math.abs(y - target.y) / 20)).toBeCloseTo(1, 1);
    }
  }
});

describe("the timeline", () => {
  const page = pageOf(calc);
  const framesOf = (input: string) =>
    buildTimeline(page, input, simulate(page, input).events, true);

  test("shows the DFA going past the longest match and backing up", () => {
    const frames = framesOf("12.x").filter(({ walk }) => walk?.match.start === 0);
    expect(frames.slice(0, 5).map(({ step }) => step.kind)).toEqual([
      "move",
      "move",
      "move",
      "backUp",
      "match",
    ]);
    expect(frames[3].walk).toMatchObject({ kept: 2, blocker: "x", match: { text: "12" } });
  });

  test("puts what recovery threw away below the error token", () => {
    const shifts = framesOf("1 + ) 2\n").filter(
      ({ step }) => step.kind === "shift" && step.symbol === 1,
    );
    const [, input, error] = entriesOf(shifts.at(-1).stack);
    expect(page.parser.name(input.node.symbol)).toBe("input");
    expect(error.node.children.map(({ symbol }) => page.parser.name(symbol))).toEqual([
      "expr",
      "'+'",
      "')'",
      '"number"',
    ]);
  });
});

describe("inputs that the page makes up", () => {
  test.each([
    ["a pair", calc],
    ["a grammar alone", { grammar: SUMS }],
    [
      "a pair in C",
      {
        grammar: SUMS,
        scanner: "%%\n[a-z]+ { yylval.s = strdup(yytext); return id; }\n. return *yytext;",
        actions: false,
      },
    ],
  ])("the first, for %s, is accepted", (_, texts) => {
    const page = pageOf(texts);
    const { events } = simulate(page, sampleInput(page));
    expect(events.filter(({ kind }) => kind === "shift").length).toBeGreaterThan(3);
    expect(events.filter(({ kind }) => ["error", "accept"].includes(kind))).toEqual([
      { kind: "accept" },
    ]);
  });

  test("the first has numbers that differ, and no name that an action could refuse", () => {
    expect(sampleInput(pageOf(calc))).toMatch(/^[^a-z]*1[^a-z]+2[^a-z]+3[^a-z]*$/);
  });

  test("a filter gets a line of prose", () => {
    expect(sampleInput(pageOf({ scanner: "%%\ncolour ;" }))).toBe("Hello, 42 worlds!\ncolour");
  });

  test("one leads to a conflict that lies deep in the grammar", () => {
    const page = pageOf({ grammar: `%token id\n%%\ns: '{' e '}';\ne: e '+' e | id;` });
    const [conflict] = page.parser.data.conflicts;
    expect(exampleMeeting(page, conflict).input).toBe("{ id + id + id }");
  });
});

test("a word that names no token stops the steps with a reason", () => {
  expect(simulate(pageOf({ grammar: SUMS }), "id + number").stopped).toMatch(
    /^number is not a token/,
  );
});

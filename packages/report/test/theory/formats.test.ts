import { defaultLimits } from "@tsbison/core";
import * as figures from "@tsbison/report/figures";
import { HOSTILE } from "../../../../tests/show/hostile.ts";
import { patternsOf, studyOf, tokensOf } from "./study.ts";

const write = (figure, format) => figures.writeFigure(figure, format, defaultLimits);

const study = studyOf(HOSTILE);
const { notation } = study;
const table = figures.lrTable(study.machine(), notation);
const headings = JSON.parse(write(table, "json"))[0];
const graph = figures.automatonGraph(study.machine(), notation);

function csvCells(text: string) {
  const fields = text.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,\n]*))/gm);
  return Array.from(fields, ([, quoted, bare]) => bare ?? quoted.replaceAll('""', '"'));
}

test("a literal keeps its quotes where the bare text would mislead", () => {
  expect(headings).toEqual(
    expect.arrayContaining(["+", "<=", "'$'", "$", "'\\n'", '"two  blanks"', "'x'", "x"]),
  );
  expect(new Set(headings).size).toBe(headings.length);
});

test("no cell of a CSV file is a formula", () => {
  const parse = figures.parseLr(
    study.machine(),
    tokensOf(study, "= + - @"),
    study.grammar.starts[0],
  );
  const patterns = patternsOf('"="', '"+"a', "-").study;
  const tables = [
    table,
    figures.setsTable(studyOf("%%\ns: '+' | '-';").notation),
    figures.lrStepsTable(study.machine(), parse, notation),
    figures.subsetsTable(patterns),
  ];
  for (const each of tables) {
    const cells = csvCells(write(each, "csv"));
    expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
    expect(cells.some((cell) => /^'[=+\-@]/.test(cell))).toBe(true);
  }
  const own = csvCells(write(table, "csv").split("\n")[0]);
  expect(own).toEqual(headings.map((name) => (/^[=+\-@]/.test(name) ? `'${name}'` : name)));
});

test("Markdown has no markup of the grammar's making", () => {
  const [heading] = write(table, "markdown").split("\n");
  const cells = heading.slice(2, -2).split(" | ");
  expect(cells.map((cell) => cell.replace(/\\(.)/g, "$1"))).toEqual(headings);
  expect(cells.join("").replace(/\\./g, "")).not.toMatch(/[\\`*_[\]<>|~&$]/);
});

test("SVG and Graphviz have the labels as text", () => {
  const labels = graph.arrows.map(({ label }) => label);
  const entities = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };
  const unescaped = (text: string) => text.replace(/&\w+;/g, (entity) => entities[entity]);
  const svg = write(graph, "svg");
  expect(
    Array.from(svg.matchAll(/<text [^>]*>([^<]*)<\/text>/g), ([, text]) => unescaped(text)),
  ).toEqual(expect.arrayContaining(labels));
  expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(
    new Set(["svg", "title", "rect", "path", "text"]),
  );
  const written = write(graph, "dot").matchAll(/-> \w+ \[label="((?:[^"\\]|\\.)*)"\]$/gm);
  expect(Array.from(written, ([, text]) => unescaped(text.replace(/\\(.)/g, "$1")))).toEqual(
    labels,
  );
});

test("LaTeX is ASCII, and has none of the grammar's signs as its own", () => {
  const [heading] = write(table, "latex").match(/^State &.*(?=\\\\$)/m)!;
  const cells = heading.split(" & ");
  expect(cells).toHaveLength(headings.length);
  expect(cells.join("").replace(/\\[$&#%_]/g, "")).not.toMatch(/[$&#%_^~]|\\end|[^ -~]/);
});

test("no format has a control character", () => {
  for (const figure of [table, graph]) {
    for (const format of figures.formatsOf(figure.kind))
      expect(write(figure, format)).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
  }
});

test("a graph too large to route is drawn in columns, with every state and label", () => {
  const keywords = Array.from({ length: 20 }, (_, at) => `"k${at}" s`);
  const large = studyOf(`%%\ns: %empty | ${keywords.join(" | ")};`);
  const drawn = figures.automatonGraph(large.machine(), large.notation);
  expect(drawn.arrows.length).toBeGreaterThan(figures.MOST_ROUTED);
  const svg = write(drawn, "svg");
  expect(svg.match(/>I\d+</g)).toHaveLength(drawn.vertices.length);
  expect(svg.match(/>(?:k\d+|s)</g)).toHaveLength(drawn.arrows.length);
  expect(svg).not.toContain("NaN");
});

test("a deep tree overflows no stack", () => {
  const list = studyOf("%%\ns: s 'a' | %empty;");
  const { steps } = figures.parseLr(
    list.machine(),
    tokensOf(list, "a ".repeat(5000)),
    list.grammar.starts[0],
  );
  const tree = figures.parseTree(figures.nodesOn(steps.at(-1)!.stack), list.notation);
  expect(write(tree, "dot").match(/->/g)).toHaveLength(10_001);
  expect(() => write(tree, "svg")).toThrow("more than 1000 levels");
});

test("what would pass the limit on a report's size is refused", () => {
  expect(() => figures.writeFigure(table, "text", { ...defaultLimits, reportSize: 5000 })).toThrow(
    "more than 5,000 characters",
  );
});

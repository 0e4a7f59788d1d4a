import { analyze, checkPageSize, generate } from "@tsbison/compiler";

const grammarOf = (rules: string) => ({ name: "g.y", text: `%%\n${rules}` });
const LONG = grammarOf(`s: t;\nt: ${"'a' ".repeat(13_000)};`);
const OPERATORS = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `e '${letter}' e`);
const TANGLED = grammarOf(`e: '0' | ${OPERATORS.join(" | ")};`);

test.each([
  ["report", { report: ["states"] }],
  ["graph", { graph: true }],
])("the %s of a very long rule is refused at that rule", (name, options) => {
  expect(generate({ grammar: LONG, ...options })).toMatchObject({
    files: [],
    diagnostics: [
      {
        code: "report-too-large",
        line: 3,
        message: `the ${name} may need more than 250,000,000 characters`,
        fix: { message: "split the rule, or raise the limit with --limit reportSize=500000000" },
      },
    ],
  });
});

test("the XML and the page write that rule only once, and are not refused", () => {
  expect(generate({ grammar: LONG, xml: true }).diagnostics).toEqual([]);
  expect(checkPageSize(analyze({ grammar: LONG }))).toEqual([]);
});

test("no limit admits more than a string can hold", () => {
  const limits = { reportSize: 10 ** 12 };
  const [{ message, fix }] = generate({ grammar: LONG, graph: true, limits }).diagnostics;
  expect([message, fix.message]).toEqual([
    expect.stringContaining("500,000,000"),
    "split the rule",
  ]);
});

test.each([
  [".output", { report: ["states"] }],
  [".output", { report: ["all"] }],
  [".gv", { graph: true }],
  [".xml", { xml: true }],
])("the limit on a %s file under %j is near its true size", (extension, asked) => {
  const within = (reportSize?: number) =>
    generate({ grammar: TANGLED, warnings: ["none"], ...asked, limits: { reportSize } });
  const { length } = within().files.find(({ name }) => name.endsWith(extension)).text;
  expect(within(2 * length).diagnostics).toEqual([]);
  expect(within(length - 1).diagnostics).toMatchObject([{ code: "report-too-large", line: 1 }]);
});

test("a page is refused for the conflicts that it would have to explain", () => {
  const options = { grammar: TANGLED, warnings: ["none"], limits: { reportSize: 300_000 } };
  expect(checkPageSize(analyze(options))).toMatchObject([
    { notes: [{ message: expect.stringContaining("676 conflicts") }] },
  ]);
});

import { normalizeSource, spanOf } from "@tsbison/core";
import { formatDiagnostic, publishDiagnostic } from "@tsbison/compiler";

function draw(text, target, details = () => ({}), options = {}) {
  const source = { name: "a.y", text };
  const file = normalizeSource(source);
  const at = (part) => spanOf(file, file.text.indexOf(part), file.text.indexOf(part) + part.length);
  const finding = {
    severity: "error",
    code: "undefined-symbol",
    message: "bad",
    span: at(target),
    ...details(at),
  };
  return formatDiagnostic(publishDiagnostic(finding), [source], options).split("\n");
}

test("draws the header, the line, notes and the fix", () => {
  const lines = draw("\uFEFF%token NUM\r\n%%\r\ne: NUMM;\r\n", "NUMM", (at) => ({
    severity: "warning",
    category: "other",
    notes: [{ message: "declared here", span: at("NUM") }, { message: "two\nlines" }],
    fix: { message: "write NUM", edits: [{ span: at("NUMM"), text: "NUM" }] },
  }));
  expect(lines).toEqual([
    "a.y:3:4: warning: bad [-Wother]",
    "    3 | e: NUMM;",
    "      |    ^~~~",
    "a.y:1:8: note: declared here",
    "    1 | %token NUM",
    "      |        ^~~",
    "  note: two",
    "    lines",
    "  fix: write NUM",
    "    3 + e: NUM;",
  ]);
});

test("a fix that inserts a line shows only that line", () => {
  const lines = draw("%%\ne: e;", "e;", (at) => ({
    fix: { message: "add", edits: [{ span: at(""), text: "%left '+'\n" }] },
  }));
  expect(lines.slice(3)).toEqual(["  fix: add", "    1 + %left '+'"]);
});

test.each([
  ["a\tX", "a       X", 8],
  ["漢字😀 X", "漢字😀 X", 7],
  ["e\u0301 X", "e\u0301 X", 2],
  ["\x1b[2J\u202EX", "<U+001B>[2J<U+202E>X", 19],
])("the caret stands under its character in %j", (text, shown, indent) => {
  expect(draw(text, "X").slice(1)).toEqual([`    1 | ${shown}`, `      | ${" ".repeat(indent)}^`]);
});

test("a long line is shown through a window", () => {
  const [, line, caret] = draw(`${"a".repeat(5000)}X${"b".repeat(5000)}`, "X");
  expect(line).toMatch(/^ {4}1 \| \.\.\.a{40}Xb{79}\.\.\.$/);
  expect(caret.indexOf("^")).toBe(line.indexOf("X"));
});

test("a span of several lines is underlined to the end of its first", () => {
  expect(draw("e: { a\n b }", "{ a\n b }")[2]).toBe("      |    ^~~");
});

test("a message cannot break its line or drive the terminal", () => {
  const [header] = draw("x", "x", () => ({ message: "a\nb\x07" }));
  expect(header).toBe("a.y:1:1: error: a\\nb<U+0007>");
});

test("colour adds nothing but escapes", () => {
  const coloured = draw("e: x;", "x", undefined, { color: true }).join("\n");
  expect(coloured).toContain("\x1b[1;31merror:");
  expect(coloured.replaceAll("\x1b", "").replace(/\[[\d;]+m/g, "")).toBe(
    draw("e: x;", "x").join("\n"),
  );
});

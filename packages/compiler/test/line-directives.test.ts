import { formatDiagnostic, generate } from "@tsbison/compiler";

const placesOf = (options) =>
  generate(options).diagnostics.map(({ file, line, column }) => `${file}:${line}:${column}`);
const grammarOf = (...lines: string[]) => ({ name: "g.y", text: lines.join("\n") });

test("#line renumbers what follows, and keeps the last name given", () => {
  const again = "%token A";
  const lines = [again, again, '#line 40 "z.in"', again, "#line 7", "", again, "%%", "s: A;"];
  expect(placesOf({ grammar: grammarOf(...lines) })).toEqual(["g.y:2:8", "z.in:40:8", "z.in:8:8"]);
});

test("#line means nothing in a comment or in code", () => {
  const lines = ["/*", "#line 40", "*/ %{", "#line 50", "%}", "%%", "s: A;"];
  expect(placesOf({ grammar: grammarOf(...lines), actions: false })).toEqual(["g.y:7:4"]);
});

test.each(['#line 50 "x.in"', '# line  50 "x.in"'])("a scanner's definitions take %s", (line) => {
  const scanner = { name: "s.l", text: `${line}\n%%\na ;\na ;\n` };
  expect(placesOf({ scanner })).toEqual(["x.in:52:1"]);
});

test("notes are renumbered too, while quotes and edits keep to the file that was read", () => {
  const grammar = grammarOf('#line 9 "z.in"', "%token A", "%token A, B", "%%", "s: A B;");
  const [redeclared, comma] = generate({ grammar }).diagnostics;
  expect(redeclared.notes[0]).toMatchObject({ file: "z.in", line: 9, written: { line: 2 } });
  expect(comma.fix.edits).toMatchObject([{ file: "g.y", line: 3, column: 9 }]);
  expect(formatDiagnostic(comma, [grammar]).split("\n").slice(0, 3)).toEqual([
    "z.in:10:9: warning: stray ',' treated as white space [-Wother]",
    "    in g.y:",
    "    3 | %token A, B",
  ]);
});

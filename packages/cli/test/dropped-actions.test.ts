import { analyze, droppedActionNotes } from "@tsbison/compiler";
import { folderWith, tsbison } from "../../../tests/support/cli.ts";
import { optionsOf } from "../../../tests/support/load.ts";

const grammar = "%token ID TYPE\n%%\ns: %empty | s TYPE ID ';';\n";

test.each([
  ["{ while ((c = input()) != '/'); }", "calls input()"],
  ["{ comment(); }\n%%\nvoid comment(void)\n{ unput('a'); }", "calls unput() through comment()"],
  ["{ if (known) return TYPE; return ID; }", "always returns ID"],
  ["return known ? TYPE : ID;", "always returns ID"],
  ["return look_up(yytext);", "computes its token"],
  ["{ if (known) return TYPE; }", "only sometimes"],
  ['{ /* input() */ puts("input()"); return ID; }', undefined],
  ["{ if (known) { count(); return ID; } return ID; }", undefined],
  ["return yytext[0];", undefined],
])("the dropped action %j: %s", (action, words) => {
  const analysis = analyze(optionsOf({ grammar, scanner: `%%\na ${action}\n`, actions: false }));
  const note = droppedActionNotes(analysis.spec, analysis.grammar).get(1);
  expect(note).toEqual(words && expect.stringContaining(words));
});

test("run notes the rules that have matched, after the error that they may explain", () => {
  const scanner =
    '%%\n"/*" { while (input()); }\n[a-z]+ return t ? TYPE : ID;\n.|\\n return yytext[0];\n';
  const cwd = folderWith({ "c.y": grammar, "c.l": scanner });
  const { stderr } = tsbison(["run", "--no-actions", "c.y", "c.l"], { cwd, input: "int a;" });
  expect(stderr.split("\n")).toEqual([
    "<stdin>:1:1: error: syntax error, unexpected ID, expecting end of file or TYPE",
    " 1 | int a;",
    "   | ^^^",
    "  note: --no-actions dropped the action of [a-z]+ (c.l:3), which returns one of several tokens, so here the rule always returns ID",
    "",
  ]);
});

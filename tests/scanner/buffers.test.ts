import { join } from "node:path";
import { folderWith } from "../support/cli.ts";
import { load } from "../support/load.ts";
import { chunks, placesOf, scan, scannerOf } from "./scan.ts";

const INCLUDING = `%%
"<"[^>]+">" yypush_buffer_state(yy_create_buffer(yyopen(yyextra + "/" + yytext.slice(1, -1)), YY_BUF_SIZE));
^[a-z] return "^";
[a-z] return "a";
[ \\n] ;
<<EOF>> { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
`;

describe("included files", () => {
  const extra = folderWith({ one: "b\n<two>c", two: "\n\n d", bad: "\n ?", self: "<self>" });

  test("each has its own position and start of line", () => {
    const { createScanner, outputOf } = scannerOf(INCLUDING);
    expect(placesOf(createScanner("a<one>e\nf", { extra }))).toEqual([
      "a@1:1-1:2[0,1]",
      "b@1:1-1:2[0,1]",
      "d@3:2-3:3[3,4]",
      "c@2:6-2:7[7,8]",
      "e@1:7-1:8[6,7]",
      "f@2:1-2:2[8,9]",
    ]);
    expect(outputOf("a<one>e\nf", { extra })).toBe("=94=94=97=97=97=94");
  });

  test.each([
    ["a\n\n<bad>", join(extra, "bad"), 2, 2, " ?"],
    ["<two>", join(extra, "two"), 3, 2, " d"],
    ["a<two>\n\n\n\nb", "main", 5, 1, "b"],
  ])("an error in %j is placed in its file", (input, filename, line, column, sourceLine) => {
    const { tryParse } = load({ grammar: "%%\ns: '^' | s 'a';\n", scanner: INCLUDING });
    expect(tryParse(input, { extra, filename: "main" }).errors[0]).toMatchObject({
      filename,
      sourceLine,
      location: { first_line: line, first_column: column },
    });
  });

  test("a file that includes itself is stopped at a limit that can be set", () => {
    const { outputOf } = scannerOf(INCLUDING);
    expect(() => outputOf("<self>", { extra })).toThrow(/1,?000.*maxIncludeDepth/);
    expect(() => outputOf("<one>", { extra, maxIncludeDepth: 1 })).toThrow(/maxIncludeDepth/);
  });
});

test("two buffers may be read in turn, each going on where it was", () => {
  const text = `%code instance { let other = yy_create_buffer("1|2\\n|3", YY_BUF_SIZE); }
%%
"|" { const next = other; other = YY_CURRENT_BUFFER!; yy_switch_to_buffer(next); }
[a-z0-9] say(yytext, yylineno);
\\n ;
`;
  expect(scan(text, "a|b|c|d")).toBe("<a,1><1,1><b,1><2,1><c,1><3,2>");
});

test("what unput gave back stays with its buffer", () => {
  const text = `%%
a { unput("!"); yypush_buffer_state(yy_create_buffer("x", 1)); say(yytext); }
<<EOF>> { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
`;
  expect(scan(text, "ab")).toBe("<a>x!b");
});

test("yy_scan_string replaces the top of the stack, so a macro is expanded with a push first", () => {
  const text = `%%
M { const outer = YY_CURRENT_BUFFER; const inner = yy_scan_string("xy"); yy_switch_to_buffer(outer); yypush_buffer_state(inner); }
N { yypush_buffer_state(YY_CURRENT_BUFFER); yy_scan_string("M!"); }
<<EOF>> { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
`;
  expect(scan(text, "aMbNc")).toBe("axybxy!c");
});

test("strings that follow each other are not taken for nested includes", () => {
  const text = '%%\n\\n { if (++yyextra < 2000) yy_scan_string("\\n"); else say(yyextra); }\n';
  expect(scannerOf(text).outputOf("\n", { extra: 0 })).toBe("<2000>");
});

test("a stack of buffers kept by hand has the same limit as flex's own", () => {
  const text = '%%\nM { yyextra.push(YY_CURRENT_BUFFER); yy_scan_string("M"); }\n';
  expect(() => scannerOf(text).outputOf("M", { extra: [] })).toThrow(/maxIncludeDepth/);
});

test("yywrap may pop a buffer", () => {
  const text = `%%
a yypush_buffer_state(yy_create_buffer("x", 1));
%%
function yywrap() { yypop_buffer_state(); return !YY_CURRENT_BUFFER; }
`;
  expect(scan(text, "1a2")).toBe("1x2");
});

test("the manual's include: yyin is assigned, and a buffer made of it", () => {
  const text = `%%
a { yyin = "xy"; yypush_buffer_state(yy_create_buffer(yyin, YY_BUF_SIZE)); }
<<EOF>> { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }
`;
  expect(scan(text, "1a2a3")).toBe("1xy2xy3");
});

test.each(["YY_FLUSH_BUFFER;", "yyrestart(yyin);"])(
  "%s drops what was read ahead, and goes on at the start of a line",
  (action) => {
    const { outputOf } = scannerOf(`%%\n! ${action}\n^c say(1);\n`);
    expect(outputOf(chunks("a!b", "cd"))).toBe("a<1>d");
  },
);

test("deleting no buffer, or popping with none left, does nothing", () => {
  const text =
    "%%\n<<EOF>> { yy_delete_buffer(null); yypop_buffer_state(); yypop_buffer_state(); yyterminate(); }\n";
  expect(scan(text, "a")).toBe("a");
});

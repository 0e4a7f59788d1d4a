import { join } from "node:path";
import { folderWith } from "../support/cli.ts";
import { chunks, placesOf, scan, scannerOf } from "./scan.ts";

const WORDS = "%%\n[^ \\n]+ return 1;\n\\n return 2;\n[ ] ;\n";
const textsOf = (scanner) => Array.from(scanner, ({ text }) => text);
const fileOf = (content: string | Uint8Array) => join(folderWith({ in: content }), "in");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe("bytes and files are read as text", () => {
  test.each([
    ["UTF-8", Buffer.from("é😀\nb")],
    ["UTF-8 with a mark", Buffer.from("\ufeffé😀\nb")],
    ["UTF-16LE", utf16("\ufeffé😀\r\nb")],
    ["UTF-16BE", utf16("\ufeffé😀\r\nb").swap16()],
    ["CRLF", Buffer.from("é😀\r\nb")],
  ])("%s", (_name, bytes) => {
    const { createScanner, yyopen } = scannerOf(WORDS);
    const expected = ["é😀@1:1-1:4[0,3]", "\n@1:4-2:1[3,4]", "b@2:1-2:2[4,5]"];
    expect(placesOf(createScanner(bytes))).toEqual(expected);
    expect(placesOf(createScanner(yyopen(fileOf(bytes))))).toEqual(expected);
  });

  test("a lone CR stays, and so does CRLF where a pattern names \\r", () => {
    expect(scannerOf("%%\n").outputOf(Buffer.from("a\rb\r\r\n\r"))).toBe("a\rb\r\n\r");
    expect(scannerOf("%%\n\\r say();\n").outputOf(Buffer.from("a\r\n"))).toBe("a<>\n");
  });

  test("bytes that are not UTF-8 read as U+FFFD", () => {
    expect(scannerOf("%%\n").outputOf(Uint8Array.of(97, 0xff, 98, 0xc3))).toBe("a\ufffdb\ufffd");
  });

  test("a string is taken as it is", () => {
    expect(scannerOf("%%\n").outputOf("\ufeffa\r\n")).toBe("\ufeffa\r\n");
  });

  test("wherever the reads of a large file cut a character or a CRLF", () => {
    const { outputOf, yyopen } = scannerOf("%%\n");
    const text = "😀\r\né\r\néa".repeat(100_000);
    expect(outputOf(yyopen(fileOf(text))) === text.replaceAll("\r", "")).toBe(true);
  });

  test("a file that cannot be opened is an error that names it", () => {
    expect(() => scannerOf(WORDS).yyopen("no-such-file")).toThrow("no-such-file");
  });
});

describe("%option bytes", () => {
  const text =
    '%option bytes\n%%\n"é" say("e");\n[\\x80-\\xff]+ say(yyleng, yydecode(yytext).length);\n';

  test("scans the UTF-8 of any source", () => {
    const { outputOf, yyopen } = scannerOf(text);
    const input = "é 😀";
    const sources = [
      input,
      Buffer.from(input),
      chunks("é \ud83d", "\ude00"),
      yyopen(fileOf(input)),
    ];
    expect(sources.map((source) => outputOf(source))).toEqual(Array(4).fill("<e> <4,2>"));
  });

  test("sees every byte of a file", () => {
    const { createScanner } = scannerOf("%option bytes\n%%\n.|\\n return 1;\n");
    const bytes = [0xef, 0xbb, 0xbf, 0, 0x80, 0x9f, 0xff, 13, 10];
    expect(textsOf(createScanner(Uint8Array.from(bytes))).map((c) => c.charCodeAt(0))).toEqual(
      bytes,
    );
  });
});

describe("a chunk function", () => {
  test("may give empty chunks, and is not asked again after null", () => {
    const source = chunks("", "a", "", "b c");
    const scanner = scannerOf(WORDS).createScanner(source);
    expect([...textsOf(scanner), scanner.yylex(), source.reads]).toEqual(["ab", "c", 0, 5]);
  });

  test.each([
    [async () => "a", /not a Promise/],
    [() => 65, /not a Number/],
    [() => "", /return null at its end/],
  ])("that gives no text is an error that says so", (source, message) => {
    expect(() => scannerOf(WORDS).outputOf(source)).toThrow(message);
  });

  test("keeps its count of lines over yyrestart(yyin)", () => {
    const { outputOf } = scannerOf("%%\n! yyrestart(yyin);\na say(yylineno);\n");
    expect(outputOf(chunks("\n!lost\n", "a"))).toBe("\n<3>");
  });

  test("is not asked before the first token is", () => {
    const source = chunks("a");
    scannerOf(WORDS).createScanner(source);
    expect(source.reads).toBe(0);
  });

  test.each([
    ["nothing longer can match", WORDS, ["a b\n", "c"], 3],
    ["the context is whole", "%%\na$ return 1;\n\\n return 2;\n", ["a\n", "a"], 2],
    ["REJECT is used", "%%\na\\n REJECT;\n.|\\n return 1;\n", ["a\n", "a"], 2],
    ["input() has its character", "%%\na { input(); return 1; }\n", ["a\n", "a"], 1],
    ["yyline has its line", "%%\n.|\\n return yyline.length;\n", ["a\n", "a"], 2],
  ])("is not asked for more when %s", (_name, text, lines, count) => {
    const source = chunks(...lines);
    const scanner = scannerOf(text).createScanner(source);
    for (let token = 0; token < count; token++)
      expect([scanner.yylex() > 0, scanner.yylloc.first_line]).toEqual([true, 1]);
    expect(source.reads).toBe(1);
  });

  test("yyline has all of a long line", () => {
    const line = `${"a".repeat(2000)}!${"b".repeat(2000)}`;
    expect(scan("%%\n! say(yyline);\n.|\\n ;\n", `c\n${line}\nd`)).toBe(`<${line}>`);
  });

  test("a 10 MB token is as if read whole, in chunks of any size", () => {
    const { outputOf } = scannerOf("%%\n[a-z\\n]+ say(yyleng, yylineno);\n");
    const line = `${"x".repeat(99)}\n`;
    let left = 100_000;
    expect(outputOf(() => (left-- > 0 ? line : null))).toBe("<10000000,100001>");
    expect(outputOf(line.repeat(100_000))).toBe("<10000000,100001>");
  });

  test.each([
    ["yymore", "a yymore();\nb say(yyleng);", "<1000001>"],
    ["input()", "a { let count = 0; while (input()) count++; say(count); }", "<1000000>"],
    ["unput", 'a unput("c");\nc ;', "b"],
    ["REJECT", "a+b REJECT;\na+ say(yyleng);", "<1000000>b"],
  ])("%s stays linear over a million characters", (_name, rules, output) => {
    const { outputOf } = scannerOf(`%%\n${rules}\n`);
    let left = 100_000;
    expect(outputOf(() => (left-- > 0 ? "aaaaaaaaaa" : left === -1 ? "b" : null))).toBe(output);
    expect(outputOf(`${"a".repeat(1_000_000)}b`)).toBe(output);
  });
});

describe("yywrap", () => {
  const more = (wrap: string, head = "") =>
    `${head}%code instance { const rest = ["b\\nb", "", "c"]; ${wrap} }\n%%\n^[a-z]+ say(yytext);\n<<EOF>> { say("end"); yyterminate(); }\n`;
  const body = "const next = rest.shift(); if (next !== undefined) yyin = next;";

  test.each(["next === undefined", "next === undefined ? 1 : 0"])(
    "goes on with the next input while %s is false; no token spans two",
    (result) => {
      expect(scan(more(`function yywrap() { ${body} return ${result}; }`), "a")).toBe(
        "<a><b>\n<b><c><end>",
      );
    },
  );

  test("is not called under noyywrap", () => {
    expect(scan(more(`function yywrap() { ${body} return 0; }`, "%option noyywrap\n"), "a")).toBe(
      "<a><end>",
    );
  });

  test("may be a macro", () => {
    expect(scan(`%{\n#define yywrap() (say("wrap"), 1)\n%}\n%%\n`, "a")).toBe("a<wrap>");
  });

  test("lets input() read on into the next input, in the same condition", () => {
    const text = `%s S\n%code instance { let done = false; function yywrap() { if (done) return 1; done = true; yyrestart("xy"); return 0; } }
%%\na { BEGIN(S); say(input(), yytext); }\n<S>y say(1);\n`;
    expect(scan(text, "a")).toBe("<x,a><1>");
  });

  test("that returns 0 with no new input does not loop", () => {
    expect(scan("%%\n%%\nfunction yywrap() { return 0; }\n", "a")).toBe("a");
  });

  test("that returns 0 has a chunk function asked again", () => {
    const text = "%%\n^[a-z]+ say(yytext);\n%%\nfunction yywrap() { return !yyextra.length; }\n";
    const pieces = ["a", null, null, "b", "c", null];
    expect(scannerOf(text).outputOf(() => pieces.shift() ?? null, { extra: pieces })).toBe(
      "<a><bc>",
    );
  });
});

describe("the classic interface", () => {
  test("yylex reads yyin, goes on after yyrestart in the same condition, and writes yyout", () => {
    const { yylex, yyrestart, yyset_in, yyset_out, yyscanner, stdout } = scannerOf(
      "%s S\n%%\n<S>a return 2;\na { BEGIN(S); return 1; }\n",
    );
    yyset_in("-a-lost");
    expect([yylex(), yyscanner().yytext, stdout()]).toEqual([1, "a", "-"]);
    const written: string[] = [];
    yyset_out({ write: (text: string) => written.push(text) });
    yyrestart("+a");
    expect([yylex(), yylex(), written.join("")]).toEqual([2, 0, "+"]);
    yyset_in("a");
    expect([yylex(), yylex()]).toEqual([2, 0]);
  });

  test("main sets the default scanner up before anything is scanned", () => {
    const { main, stdout } = scannerOf(`%x X
%%
<X>[a-z]+ return 1;
%%
export function main() {
  for (const text of ["ab cd", "e"]) {
    const buffer = yy_scan_string(text);
    BEGIN(X);
    while (yylex()) console.log(yytext, yyleng);
    yy_delete_buffer(buffer);
  }
  yyin = "f";
  while (yylex()) console.log(yytext);
}
`);
    main();
    expect(stdout()).toBe("ab 2\n cd 2\ne 1\nf\n");
  });

  test("yyin may be assigned by YY_USER_INIT, and yylex_destroy starts afresh", () => {
    const { main, stdout } = scannerOf(`%option user-init="yyin = 'ab';"
%x X
%%
a BEGIN(X);
%%
export function main() { yylex(); yylex_destroy(); yylex(); }
`);
    main();
    expect(stdout()).toBe("bb");
  });

  test("yylineno may be assigned before yyin is", () => {
    const { main } = scannerOf(`%%\n\\n ;\n%%
export function main() { yylineno = 10; yyin = "\\n"; yylex(); return yylineno; }\n`);
    expect(main()).toBe(11);
  });

  test("ECHO and console.log come out in order", () => {
    const { createScanner, stdout } = scannerOf('%%\nb console.log("B");\n');
    createScanner("abcb.").yylex();
    expect(stdout()).toBe("aB\ncB\n.");
  });
});

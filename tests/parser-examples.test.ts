// Each example's README is run too, by docs.test.ts; these are the cases that it leaves out.
import { join } from "node:path";
import { root, tsbison } from "./support/cli.ts";
import { checkInCopy } from "./support/type-check.ts";

const STEMS = { asm: "asm6502/asm", basic: "basic/basic", settings: "settings/src/settings" };
const specsOf = (name) => [".y", ".l"].map((end) => join(root, "examples", STEMS[name] + end));

function run(name, lines, ...flags) {
  const input = lines.join("\n");
  const { status, stdout, stderr } = tsbison(["run", ...flags, ...specsOf(name)], { input });
  return { status, stdout, errors: stderr.match(/^\S.*/gm) ?? [] };
}

test.each(Object.keys(STEMS))("%s passes check", (name) => {
  const files = [".y", ".l"].map((end) => STEMS[name] + end);
  expect(checkInCopy("examples", files)).toMatchObject({ status: 0, stderr: "" });
});

describe("the assembler", () => {
  test("encodes every addressing mode, and tells opcodes from labels", () => {
    const program = [
      ["ldax: lda #%101", "A9 05"],
      ["LDA $10", "A5 10"],
      ["lda $10,X", "B5 10"],
      ["lda $10,y", "B9 10 00"],
      ["ldx $10,Y", "B6 10"],
      ["ldy $1234,x", "BC 34 12"],
      ["adc ($10,x)", "61 10"],
      ["cmp ($10),y", "D1 10"],
      ["asl a", "0A"],
      ["inc $1234", "EE 34 12"],
      ["jmp ($1234)", "6C 34 12"],
      ["lda later", "AD 10 00"],
      ["later = $10", ""],
      ["lda later", "A5 10"],
      ["bne ldax", "D0 E0"],
      [".byte <$1234, >$1234 + 256", "34 13"],
    ];
    const { stdout } = run(
      "asm",
      program.map(([line]) => line),
    );
    const bytes = (text) => text.match(/\b\w\w\b/g);
    expect(bytes(stdout)).toEqual(bytes(program.map(([, code]) => code).join(" ")));
  });

  test("reports each error once, in order", () => {
    const lines = ["one: rts", "one: rts", "lda #256", "lda (1", "bne far", ".org 999", "far: rts"];
    expect(run("asm", lines)).toEqual({
      status: 1,
      stdout: "",
      errors: [
        "<stdin>:2:1: error: one is already defined, on line 1",
        "<stdin>:3:1: error: 256 does not fit 8 bits",
        expect.stringMatching(/^<stdin>:4:7: error: syntax error/),
        "<stdin>:5:1: error: the target is 993 bytes away",
      ],
    });
  });
});

describe("BASIC", () => {
  test("runs its lines in the order of their numbers", () => {
    const lines = [
      "30 print",
      "",
      "10 remainder = remainder + 1",
      "  ",
      "15 rem: skipped",
      '17 print -remainder * 2.5; " ";',
      "20 if remainder <> 3 then 10",
    ];
    expect(run("basic", lines)).toEqual({ status: 0, stdout: "-2.5 -5 -7.5 \n", errors: [] });
  });

  test.each([
    [["10 PRINT 1 / 0"], [/^in line 10: division by zero$/]],
    [["10 GOSUB 10"], [/^in line 10: too many GOSUBs/]],
    [
      ["5 END", "10 PRINT (", "", "PRINT 1", "30 GOTO"],
      [/:2:11: error: in line 10: /, /:4:1: error: syntax/, /:5:8: error: in line 30: /],
    ],
  ])("fails on %j", (lines, patterns) => {
    const errors = patterns.map((pattern) => expect.stringMatching(pattern));
    expect(run("basic", lines)).toEqual({ status: 1, stdout: "", errors });
  });
});

describe("the settings language", () => {
  test("closes several blocks at once, past comments, and at the end", () => {
    const lines = ["a:", "  b:", "    c = 1", " # note", "", "d:\r", "  é = [true, []] # last"];
    expect(run("settings", lines, "--print").stdout).toBe(
      '{"a":{"b":{"c":1}},"d":{"é":[true,[]]}}\n',
    );
  });

  test.each([
    [
      ["a:", "    b = 1", "  c = 2", "d = 3"],
      /^<stdin>:3:1: error: this indentation matches no line/,
    ],
    [["a = 1", "\tb = 1"], /^<stdin>:2:1: error: indent with spaces/],
    [["a = 1", "  b = 2", "c = 3"], /^<stdin>:2:1: error: .*unexpected indentation/],
    [["a", "  b = 2", "c = 3"], /^<stdin>:1:2: error: .*expecting '=' or ':'/],
    [["a:", "b = 2"], /^<stdin>:2:1: error: .*expecting indentation/],
  ])("finds one error in %j", (lines, pattern) => {
    expect(run("settings", lines)).toMatchObject({
      status: 1,
      errors: [expect.stringMatching(pattern)],
    });
  });
});

// The device-tree compiler in grammars/dts.
import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { folderWith, root, tsbison } from "./support/cli.ts";
import { isInstalled } from "./support/tools.ts";
import { checkInCopy } from "./support/type-check.ts";

const { raw } = String;
const hasDtc = isInstalled("dtc");
let compile;

beforeAll(() => {
  const cwd = folderWith();
  cpSync(join(root, "grammars/dts"), cwd, { recursive: true });
  const { status, stderr } = tsbison(["-Wall", "dts.y", "dts.l"], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const outfile = join(cwd, "bundle.cjs");
  buildSync({ entryPoints: [join(cwd, "compile.ts")], bundle: true, platform: "node", outfile });
  ({ compile } = createRequire(outfile)(outfile));
});

const otherFiles = {
  "sub/a.dtsi": 'a = /incbin/("data", 1, 2);\n/include/ "b.dtsi"',
  "sub/b.dtsi": 'b = /incbin/("data")',
  "sub/data": "\x01\r\n\x04",
  "sub/bad.dtsi": "\n  a = <&nowhere>;",
  "sub/loop.dtsi": '/include/ "loop.dtsi"',
};

function compileText(text: string) {
  const folder = folderWith({ ...otherFiles, "main.dts": `/dts-v1/;${text}` });
  const path = join(folder, "main.dts");
  const { blob, errors } = compile(readFileSync(path), path);
  const problems = errors.map(({ filename, location, message }) => {
    return `${filename.replace(`${folder}/`, "")}:${location.first_line}: ${message}`;
  });
  return { path, blob: blob && Buffer.from(blob), problems };
}

/** The blob's tree as `name{property=hex;child{}}`. */
function treeOf(blob: Buffer): string {
  const nameAt = (at: number) => blob.toString("latin1", at, blob.indexOf(0, at));
  let at = blob.readUInt32BE(8);
  const word = () => blob.readUInt32BE((at = ((at + 3) & ~3) + 4) - 4);
  let text = "";
  for (let tag = word(); tag !== 9; tag = word()) {
    if (tag === 1) {
      text += `${nameAt(at)}{`;
      at = blob.indexOf(0, at) + 1;
    } else if (tag === 3) {
      const [length, name] = [word(), nameAt(blob.readUInt32BE(12) + word())];
      text += `${name}${length ? "=" : ""}${blob.toString("hex", at, (at += length))};`;
    } else text += "}";
  }
  return text;
}

const trees = [
  [raw`/{ #a,b; \c; 10 = "x\n\101\x7" /* } */, [0a ff]; };`, "{#a,b;c;10=780a4107000aff;}"],
  ["/{ a = <010 0xfUL 'a' (-1)>; };", "{a=000000080000000f00000061ffffffff;}"],
  ["/{ a = /bits/ 8 <(1+2*3) (1<<63>>62) (-1<0) (0?1:0?2:3) (1<<64)>; };", "{a=0702000300;}"],
  ["/{ a = /bits/ 8 <(7%4|8) (6&3^1) (!5||0) (2&&3>=3) (9/2!=4)>; };", "{a=0b03000100;}"],
  ["/{ a = /bits/ 64 <(~0 - 1)>, /bits/ 16 <1>; };", "{a=fffffffffffffffe0001;}"],
  ["/{ p: a = q: <r: 1> s:, [ab: ab] t:; };", "{a=00000001ab;}"],
  ["/{ a = &n, &{/}; n: b {}; };", "{a=2f62002f00;b{}}"],
  [
    "/{ a = <&{/c} &{/b}>; b { phandle = <1>; }; c { d; }; };",
    "{a=0000000200000001;b{phandle=00000001;}c{d;phandle=00000002;}}",
  ],
  ["/{ n: b { phandle = <&n>; c; }; };", "{b{phandle=00000001;c;}}"],
  ["/{ n: b { c; d; }; }; m: &n { c = [01]; }; &m { e; };", "{b{c=01;d;e;}}"],
  ["/{ a; b; c {}; }; /{ /delete-property/ a; /delete-node/ c; };", "{b;}"],
  ["/{ a { x; }; b {}; }; /delete-node/ &{/a}; /{ a { y; }; };", "{a{y;}b{}}"],
  ["/{ p = &n; n: /omit-if-no-ref/ a {}; m: b {}; }; /omit-if-no-ref/ &m;", "{p=2f6100;a{}}"],
  ['/{ a@1 { name = "a"; }; };', "{a@1{}}"],
  ['/{ /include/ "sub/a.dtsi"; };', "{a=0d0a;b=010d0a04;}"],
  ["/plugin/; &{/a} { b; };", "{fragment@0{target-path=2f6100;__overlay__{b;}}}"],
  ["/memreserve/ 1 (2+3); /{ cpus { a { reg = <5>; }; }; };", "{cpus{a{reg=00000005;}}}"],
];

test.each(trees)("%s", (text, tree) => {
  const { blob, problems } = compileText(text);
  expect(problems).toEqual([]);
  expect(treeOf(blob)).toBe(tree);
});

(hasDtc ? test : test.skip).each(trees)("dtc gives the same bytes for %s", (text) => {
  const { path, blob } = compileText(text);
  expect(blob).toEqual(spawnSync("dtc", ["-q", "-O", "dtb", path]).stdout);
});

test("the header holds the boot CPU, and the reservations follow it", () => {
  const { blob } = compileText("/memreserve/ 1 (2+3); /{ cpus { a { reg = <7>; }; }; };");
  expect([0, 4, 28].map((at) => blob.readUInt32BE(at))).toEqual([0xd00dfeed, blob.length, 7]);
  expect([40, 48, 56, 64].map((at) => blob.readBigUInt64BE(at))).toEqual([1n, 5n, 0n, 0n]);
});

test("a path may start at a label", () => {
  expect(treeOf(compileText("/{ n: a { b {}; }; }; &{n/b} { c; };").blob)).toBe("{a{b{c;}}}");
});

test.each([
  ["", "there is no root node"],
  ["/{ a = <09>; };", "09 is not a decimal"],
  ["/{ a = <0x10000000000000000>; };", "does not fit in 64 bits"],
  ["/{ a = /bits/ 8 <256>; };", "does not fit in 8 bits"],
  ["/{ a = /bits/ 7 <1>; };", "must be 8, 16, 32 or 64"],
  ["/{ n: a { b = /bits/ 64 <&n>; }; };", "32-bit elements"],
  ["/{ a = <(1/0)>; };", "division by zero"],
  ["/{ a = <'ab'>; };", "not exactly one byte"],
  ["/{ a = <1> b; };", "unexpected name"],
  ["/{ }; /* ", "never closed"],
  ["/{ a {}; b; };", "before the child nodes"],
  ["/{}; /delete-node/ &{/};", "root node cannot be removed"],
  ["/{ a; a; };", "defined twice"],
  ["/{ a@1@2 {}; };", "cannot hold this @"],
  ["/{ n: a; n: b {}; };", "used twice"],
  ["/{ n: a {}; }; /delete-node/ &n; &n {};", "no node has the label n"],
  ["/{ a { phandle = <1>; }; b { phandle = <1>; }; };", "another node has the phandle 1"],
  ['/{ a = /incbin/("none"); };', "cannot read"],
  ["/plugin/; &n { a; };", "__fixups__"],
  ["/plugin/; /{ a = <&n>; n: b {}; };", "__local_fixups__"],
  [`/{ ${"a {".repeat(100_000)}`, "memory exhausted"],
])("refuses case %#", (text, says) => {
  const { blob, problems } = compileText(text);
  expect(problems).toEqual([expect.stringContaining(says)]);
  expect(blob).toBeUndefined();
});

test.each([
  ['/{ /include/ "sub/bad.dtsi"\n b = &{/x}; };', ["sub/bad.dtsi:2", "main.dts:2"]],
  ['\n# 40 "board.h" 1\n/{ a = <x>;\n b = ; };', ["board.h:40", "board.h:41"]],
  ['/{}; /include/ "sub/loop.dtsi"', ["sub/loop.dtsi:1"]],
])("places each error of %j", (text, places) => {
  expect(compileText(text).problems.map((problem) => problem.split(": ")[0])).toEqual(places);
});

test("the actions and the modules that they import are well typed", () => {
  const outcome = checkInCopy("grammars/dts", ["dts.y", "dts.l"]);
  expect(outcome).toMatchObject({ status: 0, stderr: "" });
});

// Wherever a user looks, shorthand appears as it was written.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, tsbison } from "../support/cli.ts";
import { longTest } from "../support/scale.ts";

const files = {
  "a.y": `%token ID
%rule pair(A, B): A ':' B ;
%%
s: item*[items] #File ;
item: ID[name] ('=' ID)? '(' separated_list(',', pair(ID, ID))[pairs] ')' #Item | '!' ('.' ' '+ ';' lost)+ ;
lost: lost ID ;
`,
  "a.l": "%%\n[a-z] return ID;\n[^ \\n] return yytext;\n.|\\n ;\n",
  "in.txt": "a = b (c:d, e:f) g ()",
};
const run = (flag: string) =>
  tsbison(["run", "-Wnone", "a.y", "a.l", "in.txt", flag], { cwd: folderWith(files) });

test("run --tree has a node for each form, and flat lists", () => {
  expect(run("--tree").stdout).toBe(`s #File
└─ item*
   ├─ item #Item
   │  ├─ ID "a"
   │  ├─ ('=' ID)?
   │  │  ├─ '='
   │  │  └─ ID "b"
   │  ├─ '('
   │  ├─ separated_list(',', pair(ID, ID))
   │  │  ├─ pair(ID, ID)
   │  │  │  ├─ ID "c"
   │  │  │  ├─ ':'
   │  │  │  └─ ID "d"
   │  │  ├─ ','
   │  │  └─ pair(ID, ID)
   │  │     ├─ ID "e"
   │  │     ├─ ':'
   │  │     └─ ID "f"
   │  └─ ')'
   └─ item #Item
      ├─ ID "g"
      ├─ ('=' ID)?
      ├─ '('
      ├─ separated_list(',', pair(ID, ID))
      └─ ')'
`);
});

longTest("a trace names nothing else", () => {
  const { stdout, stderr } = run("--trace");
  const names = (stdout + stderr).match(/(?<=nterm ).*(?= \(\)$)/gm);
  expect(new Set(names)).toEqual(
    new Set(["s", "item", "item*", "pair(ID, ID)", "separated_list(',', pair(ID, ID))"]),
  );
});

test("the report lists the rules as written, and is still known for tsbison's own", () => {
  const cwd = folderWith(files);
  const statuses = [1, 2].map(
    (n) => tsbison(["-Wnone", `--report=${n > 1 ? "all" : "states"}`, "a.y"], { cwd }).status,
  );
  expect(statuses).toEqual([0, 0]);
  expect(readFileSync(join(cwd, "a.output"), "utf8")).toContain(`
    s: item* #File
        rules: 1 2
    item: ID ('=' ID)? '(' separated_list(',', pair(ID, ID)) ')' #Item
        rules: 3 4 5 6
`);
});

// Each example's README is run too, by docs.test.ts; these are the cases that it leaves out.
import { join } from "node:path";
import { folderWith, root, tsbison } from "./support/cli.ts";
import { checkInCopy } from "./support/type-check.ts";

const specOf = (name: string) => join(root, "examples", name, `${name}.l`);

test.each(["sed", "wc", "cloc", "include", "bigrams", "tex"])("%s passes check", (name) => {
  expect(checkInCopy(`examples/${name}`, [`${name}.l`])).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  ["sed", "a # b  \r\nCOLOUR\n", "a # b\nCOLOR\n"],
  ["wc", "", "      0       0       0\n"],
  ["wc", "🙂 x", "      0       2       3\n"],
  ["cloc", '"a\n\\" /*"\n\n', "2 code, 0 comment, 1 blank\n"],
  ["bigrams", "ÉéÉ", "letters: é 3\npairs:   éé 2\n"],
  ["tex", "$\\$$", "\\(\\$\\)"],
])("%s on %j", (name, input, stdout) => {
  expect(tsbison(["run", specOf(name)], { input })).toEqual({ status: 0, stdout, stderr: "" });
});

test.each([
  ["tex", "\n$x", /a\.txt:2:.*starts on line 2 is never closed/],
  ["include", '#include "b.txt"\n', /b\.txt:2:1: .*cannot find none/],
  ["include", '#include "a.txt"\n', /a\.txt:1:1: .*1,?000/],
])("%s reports %j", (name, text, message) => {
  const cwd = folderWith({ "a.txt": text, "b.txt": '\n#include "none"\n' });
  const { status, stderr } = tsbison(["run", specOf(name), "a.txt"], { cwd });
  expect(stderr).toMatch(message);
  expect(status).toBe(1);
});

// What only a process of its own can show: pipes, a terminal's pace, and memory.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { execute, folderWith, shell, tsbison } from "../support/cli.ts";

/** A folder with `s.scanner.js`, built from the text. */
function built(text: string, files = {}) {
  const cwd = folderWith({ "s.l": text, "package.json": '{ "type": "module" }', ...files });
  expect(tsbison(["--target", "js", "s.l"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  return cwd;
}

describe("a filter", () => {
  let cwd: string;
  beforeAll(() => {
    cwd = built('%option main\n%%\n[0-9]+ console.log("<" + yytext + ">");\n');
  });

  test("writes ECHO and console.log in order and whole, into a slow pipe", () => {
    const input = "some text 12 and é😀\n".repeat(20_000);
    const { stdout, stderr } = shell("node s.scanner.js | (sleep 0.5; cat)", { cwd, input });
    expect([stdout === input.replaceAll("12", "<12>\n"), stderr]).toEqual([true, ""]);
  });

  test.each(["a", "1"])("ends quietly when head has had enough of %s", (line) => {
    const outcome = shell(
      `yes ${line} | timeout 60 node s.scanner.js | head -1; exit \${PIPESTATUS[1]}`,
      { cwd },
    );
    expect(outcome).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining(line) });
  });

  test("answers each line before the next is typed", async () => {
    const child = spawn(process.execPath, ["s.scanner.js"], { cwd });
    const answers: string[] = [];
    for (const line of ["one\n", "two\r\n"]) {
      child.stdin.write(line);
      let answer = "";
      while (!answer.endsWith("\n")) answer += (await once(child.stdout, "data"))[0];
      answers.push(answer);
    }
    child.stdin.end();
    expect([answers, (await once(child, "exit"))[0]]).toEqual([["one\n", "two\n"], 0]);
  });
});

test("a scanner that only logs ends quietly too when head has had enough", () => {
  const cwd = built("%option main\n%%\n.+ console.log(yytext);\n\\n ;\n");
  const line = "yes | timeout 60 node s.scanner.js | head -1; exit ${PIPESTATUS[1]}";
  expect(shell(line, { cwd })).toEqual({ status: 0, stdout: "y\n", stderr: "" });
});

test("what was echoed is not lost when an action exits or throws", () => {
  const cwd = built('%option main\n%%\nq process.exit(3);\n! throw new Error("stop");\n');
  const run = (input: string) => execute(process.execPath, ["s.scanner.js"], { cwd, input });
  expect(run("abq")).toMatchObject({ status: 3, stdout: "ab" });
  expect(run("ab!")).toMatchObject({ status: 1, stdout: "ab" });
});

test("%option bytes copies every byte", () => {
  const cwd = built("%option bytes main\n%%\n");
  const input = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  const { stdout } = execute(process.execPath, ["s.scanner.js"], {
    cwd,
    input,
    encoding: "latin1",
  });
  expect(stdout).toBe(Buffer.from(input).toString("latin1"));
});

test.each([
  ["lines", "[a-z]+ return 1;\n[ \\n] ;", "\n"],
  ["one line", "[a-z]+ return 1;\n[ ] ;", " "],
  ["hooks", "[a-z]+ { unput(input()); return yycolno; }\n[ ] REJECT;\n[ ] ;", " "],
])("a stream of 100 MB of %s scans in a heap of 24 MB", (_name, rules, separator) => {
  const main = `import { createScanner } from "./s.scanner.js";
const chunk = Buffer.from(("x".repeat(999) + ${JSON.stringify(separator)}).repeat(50));
let left = 2000, tokens = 0;
const scanner = createScanner(() => (left-- > 0 ? chunk.toString() : null));
while (scanner.yylex()) tokens++;
console.log(tokens, scanner.yylineno);
`;
  const cwd = built(`%%\n${rules}\n`, { "main.js": main });
  expect(execute(process.execPath, ["--max-old-space-size=24", "main.js"], { cwd })).toMatchObject({
    status: 0,
    stdout: `100000 ${separator === "\n" ? 100001 : 1}\n`,
  });
});

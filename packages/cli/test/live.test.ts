// Commands that answer while they are still running.
import { spawn } from "node:child_process";
import { renameSync } from "node:fs";
import { join } from "node:path";
import { binOf, environment, readIn, root, writeInto } from "../../../tests/support/cli.ts";
import { grammar, project, specs } from "./sum.ts";

const children = [];
afterEach(() => children.splice(0).forEach((child) => child.kill()));

function start(words, cwd) {
  const child = spawn(process.execPath, [binOf("tsbison"), ...words], { cwd, env: environment() });
  children.push(child);
  let unread = "";
  let onOutput = () => {};
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (data) => {
      unread += data;
      onOutput();
    });
  }
  const outputUpTo = async (end) => {
    while (!unread.includes(end)) await new Promise((resolve) => (onOutput = resolve));
    const text = unread.slice(0, unread.indexOf(end) + end.length);
    unread = unread.slice(text.length);
    return text;
  };
  return { child, outputUpTo };
}

test("run answers each line before the next is typed", async () => {
  const { child, outputUpTo } = start(["run", "calc.y", "calc.l"], join(root, "examples/calc"));
  child.stdin.write("1 + 2\n");
  expect(await outputUpTo("\n")).toBe("3\n");
  child.stdin.write("1 +\n");
  expect(await outputUpTo("^")).toMatch(/^<stdin>:2:4: error: .*\n.*1 \+\n/);
  child.stdin.write("2 * 4\n");
  expect(await outputUpTo("8\n")).toBe("\n8\n");
  child.stdin.end();
  expect(await new Promise((resolve) => child.on("exit", resolve))).toBe(1);
});

test("--watch generates again after each save, good or bad", async () => {
  const { cwd } = project();
  const { outputUpTo } = start([...specs, "--watch"], cwd);
  const pass = () => outputUpTo("watching for changes\n");
  // As many editors save: under another name, then moved into place.
  const save = (text) => {
    writeInto(cwd, { "sum.y~": text });
    renameSync(join(cwd, "sum.y~"), join(cwd, "sum.y"));
  };
  expect(await pass()).toBe("tsbison: done; watching for changes\n");
  save(grammar.replace("$3", "$4"));
  expect(await pass()).toMatch(/^sum\.y:5:\d+: error[^]*failed;/);
  save(grammar.replace("$3", "$3 + 1234"));
  expect(await pass()).toContain("done;");
  expect(readIn(cwd, "sum.parser.ts")).toContain("+ 1234");
});

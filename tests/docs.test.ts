// Runs the examples of every Markdown page. A fence with `title=NAME` writes that file into the
// page's scratch folder. A `console` fence holds `$ command` lines, each followed by exactly what
// it prints, where a line `...` stands for any lines. Other fences, such as `sh`, are only shown.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, shell, writeInto } from "./support/cli.ts";
import { longTest } from "./support/scale.ts";
import { typeScriptProject } from "./support/type-check.ts";

type Step = { file: string; text: string } | { command: string; line: number; output: string[] };

function pagesUnder(folder: string): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md") && !name.includes("node_modules"))
    .map((name) => join(folder, name));
}

const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2$/gm;

function stepsOf(markdown: string): Step[] {
  return [...markdown.matchAll(FENCE)].flatMap(({ 1: indent, 3: info, 4: body, index }): Step[] => {
    const text = body.replace(new RegExp(`^${indent}`, "gm"), "");
    const title = /\btitle=(?:"([^"]+)"|(\S+))/.exec(info);
    if (title) return [{ file: title[1] ?? title[2], text }];
    if (info.trim() !== "console") return [];
    return commandsOf(text, markdown.slice(0, index).split("\n").length + 1);
  });
}

function commandsOf(text: string, firstLine: number): Step[] {
  const commands: Extract<Step, { command: string }>[] = [];
  text.split("\n").forEach((line, index) => {
    const last = commands.at(-1);
    if (last?.command.endsWith("\\")) last.command += `\n${line}`;
    else if (line.startsWith("$ ")) {
      commands.push({ command: line.slice(2), line: firstLine + index, output: [] });
    } else if (last) last.output.push(line);
    else throw new Error(`line ${firstLine}: a console fence must start with "$ "`);
  });
  return commands;
}

/** Markdown keeps neither blanks at the end of a line nor blank lines at the end of a fence. */
function tidy(text: string): string {
  const lines = text.trimEnd().split("\n");
  return lines.map((line) => `${line.trimEnd()}\n`).join("");
}

function matches(actual: string, expected: string): boolean {
  const pattern = expected.replace(/.*\n/g, (line) =>
    line === "...\n" ? "(?:[^\n]*\n)*?" : line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"),
  );
  return new RegExp(`^${pattern}$`).test(actual);
}

/** A page of an example runs in a copy of its folder, with the folders around it. */
function scratchFolderOf(page: string): string {
  const scratch = typeScriptProject();
  symlinkSync(root, join(scratch, "node_modules/tsbison"));
  const [top] = page.split("/");
  const isExample = top === "examples" || top === "grammars";
  const folder = join(scratch, isExample ? dirname(page) : "page");
  if (isExample) cpSync(join(root, top), join(scratch, top), { recursive: true });
  else mkdirSync(folder);
  return folder;
}

const pages = ["README.md", ...["docs", "examples", "grammars"].flatMap(pagesUnder)].sort();

/** Each command starts a process, so the other pages are left to the long run. */
const IN_QUICK_RUN = ["README.md", "docs/tutorial.md"];

describe.each(pages)("%s", (page) => {
  const markdown = readFileSync(join(root, page), "utf8").replaceAll("\r\n", "\n");
  const steps = stepsOf(markdown);

  test("links only to files that exist", () => {
    const prose = markdown.replace(FENCE, "").replace(/`[^`\n]*`/g, "");
    const links = [...prose.matchAll(/\]\((?!\w+:)([^)#\s]+)/g)].map(([, link]) => decodeURI(link));
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
  });

  if (!steps.some((step) => "command" in step)) return;
  (IN_QUICK_RUN.includes(page) ? test : longTest)("shows what its commands print", () => {
    const cwd = scratchFolderOf(page);
    const shown: string[] = [];
    const printed: string[] = [];
    for (const step of steps) {
      if ("file" in step) {
        writeInto(cwd, { [step.file]: step.text });
        continue;
      }
      const expected = tidy(step.output.join("\n"));
      const actual = tidy(shell(`exec 2>&1\n${step.command}`, { cwd }).stdout);
      if (matches(actual, expected)) continue;
      const heading = `${page}:${step.line}: $ ${step.command}\n`;
      shown.push(heading + expected);
      printed.push(heading + actual);
    }
    expect(printed.join("\n")).toBe(shown.join("\n"));
  });
});

test("an example's output must match whole, but for the lines that ... stands for", () => {
  expect(matches("a\nb\nc\n", "a\n...\n")).toBe(true);
  expect(matches("a\nc\n", "a\n...\nc\n")).toBe(true);
  expect(matches("a\nb\n", "a\n")).toBe(false);
  expect(matches("a\nb\n", "...\nc\n")).toBe(false);
  expect(matches("ab\n", "a.\n")).toBe(false);
});

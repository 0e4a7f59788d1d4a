import { analyze, warningCategories } from "@tsbison/compiler";
import { draw } from "./support/load.ts";
import { exampleSpecs, ownFiles } from "./support/own-specs.ts";

// A lab's files pair up across its steps. Its grader holds each solution to `check -Werror`.
const specs = exampleSpecs()
  .map((each) => [(each.grammar ?? each.scanner).name, each])
  .filter(([name]) => !name.includes("labs"));

test.each(specs)("%s draws no warning", (_, options) => {
  expect(draw(options, analyze(options).diagnostics)).toBe("");
});

// The docs' own test runs each example, so an entry that shows its warning shows a true one.
describe("docs/warnings", () => {
  const entries = ownFiles(["docs/warnings"], /\.md$/)
    .flatMap(({ text }) => text.split(/^#+ (?=`?-W)/m).slice(1))
    .map((text) => ({ name: /^`?-W([\w-]+)/.exec(text)[1], text }));
  const names = warningCategories.map(({ name }) => name);

  test.each(names)("shows an example of -W%s", (name) => {
    const texts = entries.filter((entry) => entry.name === name).map(({ text }) => text);
    expect(texts.join("")).toMatch(new RegExp(`\\[-W(?:error=)?${name}\\]`));
  });

  test("has no entry for a warning that does not exist", () => {
    expect(entries.map(({ name }) => name).filter((name) => !names.includes(name))).toEqual([]);
  });
});

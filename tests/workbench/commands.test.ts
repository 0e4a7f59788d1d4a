import { filesIn, folderWith, readIn, tsbison } from "../support/cli.ts";

const PAIR = { "src/a.y": "%%\ns: 'a';\n", "src/a.l": "%%\n.|\\n return yytext;\n" };

function pagesAfter(words: string[], files = PAIR) {
  const cwd = folderWith(files);
  const { status } = tsbison(words, { cwd });
  return { cwd, status, pages: filesIn(cwd).filter((name) => name.endsWith(".html")) };
}

test.each([
  ["--html src/a.y src/a.l", "src/a.html"],
  ["--html src/a.l", "src/a.html"],
  ["--html --out-dir out src/a.y", "out/a.html"],
  ["--html=handout.html src/a.y", "handout.html"],
  ["playground", "playground.html"],
  ["playground src/a.y -o site/index.html", "site/index.html"],
])("tsbison %s writes %s, and may write it again", (line, page) => {
  const { cwd, status, pages } = pagesAfter(line.split(" "));
  expect({ status, pages }).toEqual({ status: 0, pages: [page] });
  expect(tsbison(line.split(" "), { cwd }).status).toBe(0);
});

test("a wrong %expect still gives the page that explains the conflicts", () => {
  const outcome = pagesAfter(["--html", "a.y"], { "a.y": "%expect 0\n%%\ns: s s | 'a';" });
  expect(outcome).toMatchObject({ status: 1, pages: ["a.html"] });
});

test("a page that would pass reportSize is refused, and nothing is written", () => {
  const { cwd, status } = pagesAfter(["--html", "--limit", "reportSize=100", "src/a.y"]);
  expect({ status, files: filesIn(cwd) }).toEqual({ status: 1, files: ["src/a.l", "src/a.y"] });
});

test("a grammar that cannot be read gives a playground, but no workbench", () => {
  const files = { "a.y": "%%\ns: missing;" };
  expect(pagesAfter(["--html", "a.y"], files)).toMatchObject({ status: 1, pages: [] });
  expect(pagesAfter(["playground", "a.y"], files)).toMatchObject({
    status: 0,
    pages: ["playground.html"],
  });
});

test("a page of the user's own is not overwritten", () => {
  const { cwd, status } = pagesAfter(["playground"], { "playground.html": "<p>mine" });
  expect([status, readIn(cwd, "playground.html")]).toEqual([1, "<p>mine"]);
});

test.each([
  ["--html", "src/a.html", ["preact", "@dagrejs/dagre", "@fontsource-variable/inter"]],
  [
    "playground",
    "playground.html",
    ["@codemirror/view", "sucrase", "@fontsource-variable/jetbrains-mono"],
  ],
])("the page of %s holds its licences, and no path of the user's", (word, name, packages) => {
  const cwd = folderWith(PAIR);
  tsbison([word, `${cwd}/src/a.y`, `${cwd}/src/a.l`], { cwd });
  const page = readIn(cwd, name);
  for (const each of packages)
    expect(page.split(`== ${each} ==\n\n`)[1].slice(0, 200)).toMatch(/copyright/i);
  expect(page.includes(cwd)).toBe(false);
});

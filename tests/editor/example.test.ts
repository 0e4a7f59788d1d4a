import { buildSync } from "esbuild";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "../../examples/editor/src/format.ts";
import { execute, folderWith, readIn, root, tsbison } from "../support/cli.ts";
import { describeInChromium, labelsOf, open } from "../workbench/browser.ts";
import { loadEditor } from "./documents.ts";

const example = join(root, "examples/editor");
const sample = readIn(example, "sample.turtle");

test("the formatter keeps each comment, and leaves its own work and broken text alone", () => {
  const [grammar, scanner] = ["y", "l"].map((kind) => readIn(example, `src/turtle.${kind}`));
  const { createDocument } = loadEditor({ grammar, scanner });
  const formatted = (text: string) => format(createDocument(text));
  const messy = "#a\n\n\nto f( x,y ){#b\n\nif-x<(1){}else{g(x #c\n,2);\n#d\n}}let z=- 1;  #e ";
  expect(formatted(messy)).toBe(
    "#a\n\nto f(x, y) { #b\n\n  if -x < (1) {} else {\n    g(x #c\n    , 2);\n    #d\n  }\n}\nlet z = -1; #e\n",
  );
  for (const text of [formatted(messy), sample, "", "let  x"]) expect(formatted(text)).toBe(text);
});

describeInChromium("the example in CodeMirror", () => {
  let url: string;
  beforeAll(() => {
    const cwd = folderWith({});
    cpSync(example, cwd, { recursive: true });
    mkdirSync(join(cwd, "node_modules"), { recursive: true });
    symlinkSync(join(root, "node_modules/@codemirror"), join(cwd, "node_modules/@codemirror"));
    expect(tsbison([], { cwd })).toMatchObject({ status: 0, stderr: "" });
    const tsc = join(root, "node_modules/typescript7/bin/tsc");
    expect(execute(process.execPath, [tsc], { cwd })).toMatchObject({ status: 0, stdout: "" });
    const options = { bundle: true, loader: { ".turtle": "text" }, outdir: "dist" } as const;
    buildSync({ ...options, absWorkingDir: cwd, entryPoints: ["src/main.ts"] });
    // The tests' pages may fetch nothing, not even a file beside them.
    const script = `<script>${readIn(cwd, "dist/main.js").replaceAll("</script", "<\\/script")}</script>`;
    const page = readIn(cwd, "index.html").replace(/<script.*/, () => script);
    url = pathToFileURL(join(folderWith({ "index.html": page }), "index.html")).href;
  });

  const textOf = async (page) => (await labelsOf(page, ".cm-line")).join("\n");
  const openWith = async (text: string) => {
    const page = await open(url);
    await page.getByLabel("Program").focus();
    await page.keyboard.press("Control+a");
    await page.keyboard.insertText(text);
    return page;
  };

  test("highlights by the tree, broken text too", async () => {
    const page = await openWith('to f(f) { # c\n g(f + , "s"');
    expect(await labelsOf(page, ".keyword")).toEqual(["to"]);
    expect(await labelsOf(page, ".procedure")).toEqual(["f", "g"]);
    expect(await labelsOf(page, ".comment, .string")).toEqual(["# c", '"s"']);
  });

  test("folds a block", async () => {
    const page = await open(url);
    await page.locator('[title="Fold line"]:visible').first().click();
    expect(await textOf(page)).toContain("to polygon(sides, length) {…}\n\nrepeat 12 {");
  });

  test("shows an error, and mends it with a quick fix", async () => {
    const page = await openWith("let a = 1\nforward(a);");
    await page.locator(".cm-lint-marker-error").hover();
    expect(await page.locator(".cm-diagnosticText").innerText()).toBe("missing ';'");
    await page.getByRole("button", { name: "insert ';'" }).click();
    await page.locator(".cm-lint-marker-error").waitFor({ state: "detached" });
    expect(await textOf(page)).toBe("let a = 1;\nforward(a);");
  });

  test("completes the names and the keywords that fit", async () => {
    const page = await openWith("let rise = 1;\nto ring(radius) {\n");
    const offered = async (typed: string) => {
      await page.keyboard.type(typed);
      await page.getByRole("option").first().waitFor();
      return (await labelsOf(page, ".cm-completionLabel")).sort();
    };
    expect(await offered("r")).toEqual(["repeat", "ring"]);
    await page.keyboard.press("Escape");
    await page.keyboard.insertText("ing(");
    expect(await offered("r")).toEqual(["radius", "rise"]);
  });

  test("formats", async () => {
    const page = await openWith("repeat 2{turn(1);#c\n}");
    await page.getByRole("button", { name: "Format" }).click();
    expect(await textOf(page)).toBe("repeat 2 {\n  turn(1); #c\n}\n");
  });
});

// A change to either file is built again, also after an error.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { execute, root, writeInto } from "../support/cli.ts";
import { describeWithTools } from "../support/oracle.ts";
import { longTest } from "../support/scale.ts";
import { grammar, project, runBundle, scanner } from "./project.ts";

const stops: (() => unknown)[] = [];
afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));

/** Gives a way to wait for a line that the script prints. */
function start(bundler: string, script: string, cwd: string) {
  const source = `import tsbison from "tsbison/${bundler}";
const plugins = [tsbison({ types: false })];\n${script}`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", source], {
    cwd,
    stdio: ["ignore", "pipe", "ignore"],
  });
  stops.push(() => child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return async (wanted: (line: string) => boolean): Promise<string> => {
    for (;;) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`${bundler} has ended`);
      if (wanted(value)) return value;
    }
  };
}

const CHANGES = [
  [{ "src/calc.y": grammar.replace("$1 + $3", "$1 * $3") }, "6"],
  [{ "src/calc.l": scanner.replace("[0-9]+", "[0-9+") }, undefined],
  [{ "src/calc.l": scanner.replace("Number(yytext)", "10 * Number(yytext)") }, "600"],
] as const;

const WATCHES = {
  rollup: `import { watch } from "rollup";
watch({ input: "src/main.js", plugins, output: { dir: "out" } }).on("event", ({ code }) =>
  console.log({ BUNDLE_END: "built", ERROR: "failed" }[code]));`,
  esbuild: `import { context } from "esbuild";
const tell = { name: "tell", setup: (build) => build.onEnd(({ errors }) => console.log(errors.length ? "failed" : "built")) };
const options = { entryPoints: ["src/main.js"], bundle: true, format: "esm", outdir: "out" };
await (await context({ ...options, plugins: [...plugins, tell] })).watch();`,
  webpack: `import webpack from "webpack";
webpack({ mode: "development", target: "node20", entry: "./src/main.js", experiments: { outputModule: true },
  output: { path: process.cwd() + "/out", module: true, filename: "main.js" }, plugins,
}).watch({}, (_, stats) => console.log(stats.hasErrors() ? "failed" : "built"));`,
};

for (const [bundler, script] of Object.entries(WATCHES)) {
  longTest(`${bundler} watches both files`, async () => {
    const cwd = project();
    const waitFor = start(bundler, script, cwd);
    const result = () => runBundle(cwd, "2+3").stdout.split(" ")[0];
    await waitFor((line) => line === "built");
    expect(result()).toBe("5");
    for (const [files, wanted] of CHANGES) {
      // A watcher is set up only after its build has told of its end.
      const again = setInterval(() => writeInto(cwd, files), 3000);
      stops.push(() => clearInterval(again));
      writeInto(cwd, files);
      await waitFor((line) =>
        wanted ? line === "built" && result() === wanted : line === "failed",
      );
      clearInterval(again);
    }
  });
}

describeWithTools(["chromium"], "a page of Vite's server", () => {
  longTest("reloads when either file changes, and shows an error at its place", async () => {
    const cwd = project({
      "index.html": '<output></output><script type="module" src="/src/page.js"></script>',
      "src/page.js": `import { parse } from "./calc.y";
document.querySelector("output").textContent = parse("2+3");`,
    });
    const script = `import { createServer } from "vite";
const server = await createServer({ plugins, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
await server.listen();
console.log(server.resolvedUrls.local[0]);`;
    const address = await start("vite", script, cwd)((line) => line.startsWith("http"));
    const browser = await chromium.launch({
      executablePath: execute("which", ["chromium"]).stdout.trim(),
    });
    stops.push(() => browser.close());
    const page = await browser.newPage();
    const connected = page.waitForEvent("console", (message) =>
      message.text().includes("connected"),
    );
    await page.goto(address);
    await connected;
    expect(await page.textContent("output")).toBe("5");
    for (const [files, wanted] of CHANGES) {
      writeInto(cwd, files);
      if (wanted) await page.locator("output", { hasText: new RegExp(`^${wanted}$`) }).waitFor();
      else expect(await page.textContent("vite-error-overlay .file")).toMatch(/calc\.l:2:/);
    }
  });
});

longTest("a failing test of Vitest points into the grammar", () => {
  const cwd = project({
    "vite.config.js": `import tsbison from "tsbison/vite";
export default { plugins: [tsbison({ types: false })] };`,
    "src/calc.test.js": `import { expect, test } from "vitest";
import { parse } from "./calc.y";
test("adds", () => expect(parse("1+2")).toBe(3));
test("divides", () => parse("1/0"));`,
  });
  const vitest = join(root, "node_modules/vitest/vitest.mjs");
  const { stdout, stderr } = execute(process.execPath, [vitest, "run"], {
    cwd,
    env: { NO_COLOR: "1" },
  });
  expect(stdout).toContain("1 failed | 1 passed");
  expect(stderr).toMatch(/❯ .*src\/calc\.y:11:44\n[^]*11\| .*throw new RangeError/);
});

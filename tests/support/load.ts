import { compile, formatDiagnostic, type GenerateOptions } from "@tsbison/compiler";
import { createRequire } from "node:module";
import { join } from "node:path";
import { format } from "node:util";
import { transform } from "sucrase";

export type Texts = Omit<GenerateOptions, "grammar" | "scanner"> & {
  grammar?: string;
  scanner?: string;
};

/** The options for `generate`, with the texts named test.y and test.l. */
export function optionsOf({ grammar, scanner, ...options }: Texts): GenerateOptions {
  return {
    ...options,
    grammar: grammar === undefined ? undefined : { name: "test.y", text: grammar },
    scanner: scanner === undefined ? undefined : { name: "test.l", text: scanner },
  };
}

/** The diagnostics as the command line draws them. */
export function draw(options: GenerateOptions, diagnostics) {
  const sources = [options.grammar, options.scanner].filter((file) => file !== undefined);
  return diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, sources)).join("\n");
}

/**
 * Generates from texts and runs the modules in this process. Gives all their exports, and:
 * `diagnostics`; `modules`, each module's own exports by its kind; `stdout()` and `stderr()`,
 * which take what the modules have written since the last call. `imports` stands in for packages,
 * and `patch` changes each module's text before it runs.
 */
export function load({
  imports = {},
  patch = (text) => text,
  ...texts
}: Texts & { imports?: Record<string, unknown>; patch?: (text: string) => string }) {
  const options = optionsOf(texts);
  const { ok, modules, diagnostics } = compile(options);
  if (!ok) throw new Error(draw(options, diagnostics));

  const { globals, stdout, stderr } = captureOutput();
  const loaded = {};
  const evaluate = ({ kind, text }) => {
    if (loaded[kind]) return loaded[kind];
    // Set first, so that modules may import each other.
    loaded[kind] = {};
    const { code } = transform(patch(text), {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    });
    const scope = { ...globals, importMeta: {}, exports: loaded[kind], require: resolve };
    const body = code.replace("yyrunAsProgram(import.meta", "yyrunAsProgram(importMeta");
    new Function(...Object.keys(scope), body)(...Object.values(scope));
    return loaded[kind];
  };
  const resolve = (specifier: string) => {
    const stem = (name: string) => name.replace(/^\.\/|\.m?[tj]s$/g, "");
    const module = modules.find(({ name }) => stem(name) === stem(specifier));
    if (module) return evaluate(module);
    return imports[specifier] ?? createRequire(join(process.cwd(), "test.js"))(specifier);
  };
  const exported = Object.assign({}, ...modules.map(evaluate));
  return { ...exported, diagnostics, modules: loaded, stdout, stderr };
}

/** A `console` and a `process` whose output is kept. */
function captureOutput() {
  const channel = () => {
    let chunks: Buffer[] = [];
    const write = (data: string | Uint8Array) => chunks.push(Buffer.from(data)) > 0;
    const take = () => {
      const text = Buffer.concat(chunks).toString();
      chunks = [];
      return text;
    };
    return { write, take, log: (...values) => void write(`${format(...values)}\n`) };
  };
  const [out, err] = [channel(), channel()];
  const globals = {
    console: { ...console, log: out.log, info: out.log, error: err.log, warn: err.log },
    process: Object.create(process, { stdout: { value: out }, stderr: { value: err } }),
  };
  const globalObject = Object.create(globalThis, {
    console: { value: globals.console },
    process: { value: globals.process },
  });
  return { globals: { ...globals, globalThis: globalObject }, stdout: out.take, stderr: err.take };
}

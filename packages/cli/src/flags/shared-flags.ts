// The flags that neither bison nor flex has, which both bins take.
import { UsageError } from "../failure.ts";
import type { ReportStyle } from "../reporter.ts";
import type { Target } from "../target.ts";
import type { FlagGroup, FlagValues } from "./flag.ts";

export const moduleFlags: FlagGroup = {
  title: "Modules:",
  flags: [
    { name: "out-dir", argument: "DIR", help: "write into DIR, not beside the grammar" },
    { name: "target", argument: "ts|js", help: "js writes .js and .d.ts files" },
    { name: "import-extension", argument: "js|ts|none", help: "how the modules import each other" },
    {
      name: "no-actions",
      sets: ["actions", false],
      help: "drop all embedded code, so that files for C work unchanged",
    },
    { name: "prettier", help: "format the modules with your Prettier settings" },
    { name: "watch", help: "generate again whenever a file changes" },
    { name: "limit", argument: "NAME=N", help: "change a limit, such as dfaStates=500000" },
  ],
};

export const diagnosticFlags: FlagGroup = {
  title: "Diagnostics:",
  flags: [
    {
      name: "warnings",
      aliases: ["W", "warning"],
      argument: "LIST",
      isOptional: true,
      help: "NAME, no-NAME, all, none, error or error=NAME",
    },
    { name: "color", argument: "WHEN", isOptional: true, help: "always, never or auto" },
    { name: "no-color", sets: ["color", "never"] },
    { name: "diagnostics", argument: "text|json", help: "json prints an array on standard output" },
  ],
};

export function sharedTargetOf(values: FlagValues): Target {
  const limits = values.all("limit").map((limit): [string, number] => {
    const [name, value] = splitAssignment(limit);
    if (/^\d[\d_]*$/.test(value)) return [name, Number(value.replaceAll("_", ""))];
    throw new UsageError(`--limit needs NAME=N, such as dfaStates=500000, not "${limit}"`);
  });
  return {
    outDir: values.last("out-dir"),
    // The compiler checks these two, with the library's other options.
    target: values.last("target") as Target["target"],
    importExtension: values.last("import-extension") as Target["importExtension"],
    actions: values.toggle("actions"),
    prettier: values.toggle("prettier"),
    limits: Object.fromEntries(limits),
    warnings: listOf(values, "warnings", "all"),
  };
}

const COLOR_CHOICES = new Map([
  ...["always", "yes"].map((word) => [word, true] as const),
  ...["never", "no"].map((word) => [word, false] as const),
  ...["auto", "tty"].map((word) => [word, undefined] as const),
]);

export function reportStyleOf(values: FlagValues): ReportStyle {
  const format = choose("--diagnostics", values.last("diagnostics") ?? "text", ["text", "json"]);
  const when = (values.last("color") ?? "auto") || "always";
  const color = COLOR_CHOICES.get(choose("--color", when, [...COLOR_CHOICES.keys()]));
  return { json: format === "json", color, carets: true, fixIts: false };
}

export function choose(flag: string, value: string, choices: readonly string[]): string {
  if (choices.includes(value)) return value;
  throw new UsageError(`${flag} takes one of ${choices.join(", ")}; not "${value}"`);
}

/** The comma-separated items of every use of a flag; `bare` stands in for no argument. */
export function listOf(values: FlagValues, name: string, bare = ""): string[] {
  return values.all(name).flatMap((list) => (list || bare).split(","));
}

/** `NAME=VALUE`, or `NAME` for an empty value. */
export function splitAssignment(text: string): [string, string] {
  const [name, ...value] = text.split("=");
  return [name, value.join("=")];
}

import { UsageError } from "../failure.ts";
import type { Target } from "../target.ts";
import type { FlagGroup, FlagValues } from "./flag.ts";
import { choose, diagnosticFlags, listOf, moduleFlags } from "./shared-flags.ts";
import { sharedTargetOf, splitAssignment } from "./shared-flags.ts";

const optionalFile = { argument: "FILE", isOptional: true };
const noDataFolder = "tsbison has no folder of skeletons or translations";

export const runFlags: FlagGroup = {
  title: "For run:",
  flags: [
    { name: "print", help: "print the result as JSON" },
    { name: "tokens", help: "print the tokens" },
    { name: "tree", help: "print the parse tree" },
    {
      name: "trees",
      argument: "N",
      isOptional: true,
      help: "print every parse tree, up to N or 10",
    },
    {
      name: "trace",
      aliases: ["T"],
      argument: "none",
      isOptional: true,
      help: "print the parser's steps",
    },
    { name: "start", argument: "SYMBOL", help: "begin at another of the %start symbols" },
  ],
};

export const bisonFlags: readonly FlagGroup[] = [
  moduleFlags,
  {
    title: "Files:",
    flags: [
      { name: "config", argument: "FILE", help: "read FILE, not tsbison.config.json" },
      { name: "output", aliases: ["o"], argument: "FILE", help: "the parser module's name" },
      { name: "file-prefix", aliases: ["b"], argument: "PREFIX", help: "the stem of all names" },
      { name: "no-lines", aliases: ["l"], sets: ["lines", false], help: "write no source maps" },
      { name: "file-prefix-map", aliases: ["M"], argument: "OLD=NEW", help: "for paths in maps" },
    ],
  },
  {
    title: "Reports:",
    flags: [
      { name: "verbose", aliases: ["v"], sets: ["report", "states"], help: "--report=states" },
      {
        name: "report",
        aliases: ["r"],
        argument: "LIST",
        help: "write a .output file: states, itemsets, lookaheads, solved, cex, all or none",
      },
      { name: "report-file", argument: "FILE", help: "the name of that file" },
      { name: "graph", aliases: ["g"], ...optionalFile, help: "the automaton for Graphviz" },
      { name: "xml", aliases: ["x"], ...optionalFile, help: "the automaton as XML" },
      { name: "html", ...optionalFile, help: "a page that shows and steps the automata" },
    ],
  },
  {
    title: "Parser:",
    flags: [
      { name: "define", aliases: ["D"], argument: "NAME[=VALUE]", help: "as %define" },
      { name: "force-define", aliases: ["F"], argument: "NAME[=VALUE]", help: "override %define" },
      { name: "debug", aliases: ["t"], help: "make the parser able to trace" },
      { name: "locations", help: "as %locations" },
      { name: "name-prefix", aliases: ["p"], argument: "PREFIX", help: "in place of yy" },
      { name: "yacc", aliases: ["y", "fixed-output-files"], help: "behave as POSIX yacc" },
      { name: "language", aliases: ["L"], argument: "LANGUAGE" },
      { name: "skeleton", aliases: ["S"], argument: "FILE" },
      // These concern only C: the tokens module, with the tokens' names, is always written.
      { name: "header", aliases: ["H", "defines"], ...optionalFile },
      { name: "d", aliases: ["d"] },
      { name: "token-table", aliases: ["k"] },
    ],
  },
  {
    title: diagnosticFlags.title,
    flags: [
      ...diagnosticFlags.flags,
      {
        name: "feature",
        aliases: ["f"],
        argument: "LIST",
        isOptional: true,
        help: "caret, fixit, syntax-only, no-NAME, all or none",
      },
      { name: "style", argument: "FILE", refusal: "the colours are fixed; see --color" },
      { name: "update", aliases: ["u"], help: "as tsbison fix, and keep each old file as FILE~" },
    ],
  },
  runFlags,
  {
    title: "Other:",
    flags: [
      { name: "help", aliases: ["h"], help: "show this help" },
      { name: "version", aliases: ["V"], help: "show the version" },
      { name: "print-datadir", refusal: noDataFolder },
      { name: "print-localedir", refusal: noDataFolder },
    ],
  },
];

/** The parts of itself that bison can trace. tsbison has none of them, and so prints nothing. */
const TRACED_PARTS = `none locations scan parse automaton bitsets closure grammar resource sets
  muscles tools m4-early m4 skeleton time ielr cex all`.split(/\s+/);

export function bisonTargetOf(values: FlagValues): Target {
  refuseOtherLanguages(values);
  for (const part of listOf(values, "trace", "all")) choose("--trace", part, TRACED_PARTS);
  const fileOrOn = (name: string): string | boolean | undefined =>
    values.last(name) === "" || values.last(name);
  const table = (name: string): Record<string, string> =>
    Object.fromEntries(values.all(name).map(splitAssignment));
  const filePrefixMap = values.all("file-prefix-map");
  if (filePrefixMap.some((each) => !each.includes("="))) {
    throw new UsageError("--file-prefix-map needs OLD=NEW");
  }
  return {
    ...sharedTargetOf(values),
    output: values.last("output"),
    filePrefix: values.last("file-prefix"),
    header: values.last("header") || undefined,
    sourceMaps: values.toggle("lines"),
    filePrefixMap,
    report: listOf(values, "report"),
    reportFile: values.last("report-file"),
    graph: fileOrOn("graph"),
    xml: fileOrOn("xml"),
    html: fileOrOn("html"),
    define: table("define"),
    forceDefine: table("force-define"),
    debug: values.toggle("debug"),
    locations: values.toggle("locations"),
    namePrefix: values.last("name-prefix"),
    yacc: values.toggle("yacc"),
  };
}

/** Asking for bison's defaults changes nothing; nor does any language once actions are dropped. */
function refuseOtherLanguages(values: FlagValues): void {
  if (values.toggle("actions") === false) return;
  const defaults = { language: /^(c|ts|typescript)$/i, skeleton: /^yacc\.c$/ };
  for (const [name, accepted] of Object.entries(defaults)) {
    const value = values.last(name);
    if (value === undefined || accepted.test(value)) continue;
    const help = "tsbison writes TypeScript; --no-actions reads a grammar for another language";
    throw new UsageError(`--${name}=${value} is not supported: ${help}`);
  }
}

const FEATURES = new Map([
  ["caret", ["caret"]],
  ["diagnostics-show-caret", ["caret"]],
  ["fixit", ["fixit"]],
  ["diagnostics-parseable-fixits", ["fixit"]],
  ["syntax-only", ["syntax-only"]],
  ["all", ["caret", "fixit", "syntax-only"]],
]);

/** What `-f` leaves turned on. */
export function featuresOf(values: FlagValues): Set<string> {
  const features = new Set(["caret"]);
  for (const word of listOf(values, "feature", "all")) {
    const [, no, name] = /^(no-)?(.*)$/s.exec(word === "none" ? "no-all" : word)!;
    for (const feature of FEATURES.get(choose("--feature", name, [...FEATURES.keys()]))!) {
      if (no) features.delete(feature);
      else features.add(feature);
    }
  }
  return features;
}

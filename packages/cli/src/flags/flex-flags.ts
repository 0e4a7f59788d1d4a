import { UsageError } from "../failure.ts";
import type { Target } from "../target.ts";
import type { Flag, FlagGroup, FlagValues } from "./flag.ts";
import { diagnosticFlags, moduleFlags, sharedTargetOf } from "./shared-flags.ts";

/** Each is the `%option` of the same name, so the scanner's reader honours or refuses it. */
const optionFlags: readonly Flag[] = [
  { name: "case-insensitive", aliases: ["i"], help: "ignore case in patterns" },
  { name: "lex-compat", aliases: ["l"], help: "behave as the original lex" },
  { name: "posix-compat", aliases: ["X"], help: "behave as POSIX lex" },
  { name: "bytes", help: "scan bytes, as flex does, not code points" },
  { name: "main", help: "make the module a program that scans its input" },
  { name: "debug", aliases: ["d"], help: "print each match as the scanner runs" },
  { name: "stdout", aliases: ["t"], help: "write the scanner to standard output" },
  { name: "backup", aliases: ["b"], help: "list the states that back up in lex.backup" },
  { name: "verbose", aliases: ["v"], help: "print the scanner's statistics" },
  { name: "7bit", aliases: ["7"] },
  { name: "8bit", aliases: ["8"] },
  ...["default", "warn", "yywrap", "reject"].map((name) => ({ name })),
];

const negatedFlags: readonly Flag[] = [
  { name: "nodefault", aliases: ["s"], help: "make unmatched input an error" },
  { name: "nowarn", aliases: ["w"], help: "give no warnings" },
  { name: "noline", aliases: ["L"], help: "write no source map" },
  ...["nodebug", "nomain", "noyywrap", "noreject"].map((name) => ({ name })),
].map((flag) => ({ ...flag, sets: [flag.name.slice(2), false] }));

const OPTIONAL_FUNCTIONS = `unput input yy_push_state yy_pop_state yy_top_state yy_scan_buffer
  yy_scan_bytes yy_scan_string yyget_extra yyset_extra yyget_leng yyget_text yyget_lineno
  yyset_lineno yyget_in yyset_in yyget_out yyset_out yyget_lval yyset_lval yyget_lloc yyset_lloc`;

/** They tune the C that flex writes, or turn on what is always on here. */
const inertFlags: readonly Flag[] = [
  ...`align noalign ecs noecs meta-ecs nometa-ecs read array pointer bison-bridge bison-locations
    noreentrant stdinit nostdinit nounistd hex stack yylineno noyylineno yymore noyymore
    always-interactive never-interactive ansi-definitions ansi-prototypes noansi-definitions
    noansi-prototypes`
    .split(/\s+/)
    .map((name) => ({ name })),
  ...OPTIONAL_FUNCTIONS.split(/\s+/).map((name) => ({ name: `no${name}` })),
  ...["c", "n"].map((name) => ({ name, aliases: [name] })),
  { name: "full", aliases: ["f"] },
  { name: "fast", aliases: ["F"] },
  { name: "batch", aliases: ["B"] },
  { name: "interactive", aliases: ["I"] },
  { name: "reentrant", aliases: ["R"] },
  { name: "perf-report", aliases: ["p"] },
  { name: "C", aliases: ["C"], argument: "LETTERS", isOptional: true },
  { name: "D", aliases: ["D"], argument: "MACRO" },
  { name: "header-file", argument: "FILE", isOptional: true },
  { name: "preproc", argument: "N" },
];

const noTablesFile = "the tables are always part of the module";
const noClass = "there is no C++ class; createScanner() makes any number of scanners";

const refusedFlags: readonly Flag[] = [
  { name: "c++", aliases: ["+"], refusal: noClass },
  { name: "yyclass", argument: "NAME", refusal: noClass },
  { name: "skel", aliases: ["S"], argument: "FILE", refusal: "tsflex has no skeletons" },
  { name: "tables-file", argument: "FILE", isOptional: true, refusal: noTablesFile },
  { name: "tables-verify", refusal: noTablesFile },
  { name: "trace", aliases: ["T"], refusal: "tsbison --html shows the scanner's automaton" },
];

export const flexFlags: readonly FlagGroup[] = [
  {
    title: "Scanner:",
    flags: [
      { name: "outfile", aliases: ["o"], argument: "FILE", help: "the scanner module's name" },
      { name: "prefix", aliases: ["P"], argument: "PREFIX", help: "in place of yy" },
      ...optionFlags,
      { name: "backup-file", argument: "FILE", help: "as -b, into FILE" },
      ...negatedFlags,
      ...inertFlags,
      ...refusedFlags,
    ],
  },
  moduleFlags,
  diagnosticFlags,
  {
    title: "Other:",
    flags: [
      { name: "help", aliases: ["h", "?"], help: "show this help" },
      { name: "version", aliases: ["V"], help: "show the version" },
    ],
  },
];

export function flexTargetOf(values: FlagValues): Target {
  const compression = values.all("C").find((letters) => /[^aefFmr]/.test(letters));
  if (compression) throw new UsageError(`unknown flag -C${compression}; -C takes a e f F m r`);
  const prefix = values.last("prefix");
  const backupFile = values.last("backup-file");
  const options = optionFlags
    .filter(({ name }) => values.toggle(name) !== undefined)
    .map(({ name }) => (values.toggle(name) ? name : `no${name}`));
  if (prefix) options.push(`prefix="${prefix}"`);
  if (backupFile) options.push("backup");
  return {
    ...sharedTargetOf(values),
    output: values.last("outfile"),
    sourceMaps: values.toggle("line"),
    backupFile,
    scannerOptions: options,
  };
}

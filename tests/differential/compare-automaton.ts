import { Diagnostics, defaultLimits, normalizeSource } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";
import { buildAutomaton, buildTables, type Automaton } from "@tsbison/lalr";
import { writeGraphviz, writeOutputReport, writeXml, type ReportThing } from "@tsbison/report";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder, runTool } from "../support/tools.ts";

export interface Comparison {
  /** `%define` variables, which override the file's. */
  readonly defines: Readonly<Record<string, string>>;
  readonly things: readonly ReportThing[];
  /** Compare the Graphviz and XML files too. */
  readonly allReports: boolean;
}

const NAME = "grammar.y";

/** Runs bison and tsbison on a grammar. Returns the first difference in each thing compared. */
export function compareAutomaton(text: string, comparison: Comparison) {
  const { defines, things, allReports } = comparison;
  const diagnostics = new Diagnostics();
  const file = normalizeSource({ name: NAME, text });
  const grammar = readGrammar(file, { actions: false, forcedDefines: defines }, diagnostics);
  const automaton = grammar && buildAutomaton(grammar, defaultLimits, diagnostics);
  if (!automaton) return diagnostics.list.map(({ message }) => `tsbison: ${message}`);

  return inScratchFolder((folder) => {
    writeFileSync(join(folder, NAME), text);
    const flags = [
      ...["-Wnone", `--report=${things.join(",")}`, "--report-file=report"],
      ...(allReports ? ["--graph=graph", "--xml=xml"] : []),
      ...Object.entries(defines).map(([name, value]) => `-F${name}=${value}`),
    ];
    const { stderr } = runTool("bison", [...flags, NAME], { cwd: folder, timeout: 600_000 });
    if (!existsSync(join(folder, "report"))) return [`bison: ${stderr}`];
    const read = (name: string) => readFileSync(join(folder, name), "utf8");

    const pairs = [[".output", read("report"), writeOutputReport(automaton, { things })]];
    if (allReports) {
      // Each file opens by naming the program that wrote it.
      const graph = (text: string) => text.slice(text.indexOf("digraph"));
      const xml = (text: string) => text.slice(text.indexOf("<filename>"));
      pairs.push([".gv", graph(read("graph")), graph(writeGraphviz(automaton, things))]);
      pairs.push([".xml", xml(read("xml")), xml(writeXml(automaton))]);
    }
    const parser = readdirSync(folder).find((name) => name.endsWith(".c"));
    // The tables of a C++ or Java parser are laid out otherwise.
    if (parser && read(parser).includes("#define YYPACT_NINF")) {
      pairs.push(["tables", bisonActions(read(parser)), ownActions(automaton)]);
    }
    return pairs.flatMap(([name, expected, actual]) => firstDifference(name, expected, actual));
  });
}

/** A line for each state: its action on each token, or its one action if it asks for no token. */
function ownActions(automaton: Automaton) {
  const { actionRows, actionRowOf, defaultActionOf } = buildTables(automaton);
  return Array.from(actionRowOf, (row, state) =>
    row < 0 ? `${state}: blindly ${defaultActionOf[state]}` : `${state}: ${actionRows[row]}`,
  ).join("\n");
}

/** The same, from the arrays of a parser that bison wrote. It numbers rules from 1 there. */
function bisonActions(code: string) {
  const array = (name: string) =>
    (new RegExp(`${name}\\[\\] =\\s*\\{([^}]*)\\}`).exec(code)?.[1] ?? "").split(",").map(Number);
  const macro = (name: string) =>
    Number(new RegExp(`#define ${name} +\\(?(-?\\d+)`).exec(code)?.[1]);
  const [starts, defaults, table, check] = ["yypact", "yydefact", "yytable", "yycheck"].map(array);
  const [noRow, error, tokenCount] = ["YYPACT_NINF", "YYTABLE_NINF", "YYNTOKENS"].map(macro);
  return starts
    .map((start, state) => {
      const byDefault = Math.min(0, 1 - defaults[state]);
      if (start === noRow) return `${state}: blindly ${byDefault}`;
      const row = Array.from({ length: tokenCount }, (_, token) => {
        if (check[start + token] !== token) return byDefault;
        const action = table[start + token];
        return action === error ? 0 : action < 0 ? action + 1 : action;
      });
      return `${state}: ${row}`;
    })
    .join("\n");
}

function firstDifference(name: string, expected: string, actual: string) {
  if (expected === actual) return [];
  const [theirs, ours] = [expected.split("\n"), actual.split("\n")];
  let line = 0;
  while (theirs[line] === ours[line]) line++;
  return [`${name}, line ${line + 1}\n  bison:   ${theirs[line]}\n  tsbison: ${ours[line]}`];
}

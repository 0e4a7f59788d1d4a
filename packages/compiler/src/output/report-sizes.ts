import { Diagnostics } from "@tsbison/core";
import { checkReportSize, type ReportRequest } from "@tsbison/report";
import { limitsOf, type Analysis } from "../analyze.ts";
import type { Diagnostic } from "../api.ts";
import { publishAll } from "../diagnostics/publish.ts";
import { reportThings } from "./report-things.ts";

/** An error for each report that the options ask for and that would pass `reportSize`. */
export function checkReportSizes(analysis: Analysis): Diagnostic[] {
  const { options, grammar } = analysis;
  const asked = grammar ? reportThings(options, grammar) : [];
  const things = asked.filter((thing) => thing !== "counterexamples");
  const requests: ReportRequest[] = [];
  if (asked.length > 0) {
    requests.push({ kind: "output", things, explainsConflicts: asked.includes("counterexamples") });
  }
  if (options.graph) requests.push({ kind: "graph", things, explainsConflicts: false });
  if (options.xml) requests.push({ kind: "xml", things, explainsConflicts: false });
  return check(analysis, requests);
}

/** The same for the page of `--html`. */
export function checkPageSize(analysis: Analysis): Diagnostic[] {
  return check(analysis, [{ kind: "page", things: [], explainsConflicts: true }]);
}

function check({ automaton, options }: Analysis, requests: readonly ReportRequest[]): Diagnostic[] {
  if (!automaton) return [];
  const diagnostics = new Diagnostics();
  for (const request of requests)
    checkReportSize(automaton, request, limitsOf(options), diagnostics);
  return publishAll(diagnostics.list, options);
}

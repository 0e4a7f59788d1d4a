import { readFileSync } from "node:fs";
import { withTsbison } from "../harness/builders.ts";
import { contestOn, figureOf } from "../harness/measure.ts";
import type { Row } from "../harness/report.ts";
import { execute, folderFor, inBench } from "../harness/workspace.ts";
import { programInputs, writeInput } from "./inputs.ts";

const source = (name: string): string => inBench(`contestants/tree/${name}`);

export const labels: Row = (settings) => {
  // The hand-written actions are made to build the very nodes that labels do.
  const actions = readFileSync(source("language.y"), "utf8")
    .replace(/\{ type: ("\w+"), (.*)loc: @\$ \}/g, "{ kind: $1, start: @$.start, end: @$.end, $2}")
    .replace(/(operator: "[^"]+"), (\w+: \$1)/g, "$2, $1")
    .replace("otherwise: null, ", "")
    .replace("value: null", "value: undefined");
  const [labelled, byHand] = [source("labelled.y"), writeInput(settings, "by-hand.y", actions)].map(
    (grammar) => withTsbison("value", [grammar, source("textbook.l")]),
  );
  const { path } = programInputs(settings, settings.megabytes / 5).tree;
  const folder = folderFor(settings, "labels answer");
  const [report] = execute([...byHand(folder), path, "wall", "0", "0"], folder);
  const input = { path, answer: JSON.parse(report).answers[0] };
  const results = contestOn(settings, "labels", input, {
    "tsbison, labels": labelled,
    "tsbison, actions": byHand,
  });
  const value = figureOf(results, "tsbison, labels") / figureOf(results, "tsbison, actions");
  const goals = [{ label: "Time with labels over that with actions", value, limit: 1.1 }];
  const note = `${settings.megabytes / 5} MB of C-like source, into the same nodes.`;
  return [{ title: "Build a tree by labels", note, results, goals }];
};

// The language server, as someone types in a large grammar.
import type { Goal, Row } from "../harness/report.ts";
import { execute, inRepository } from "../harness/workspace.ts";

/** Each list is ascending. */
interface Times {
  readonly opening: number;
  readonly diagnostics: number[];
  readonly completion: number[];
}

export const typing: Row = ({ processes, folder }) => {
  const words = ["scripts/bench/harness/typist.ts", "bin/tsbison.cjs", "grammars/c11/c11.y"].map(
    (path) => inRepository(path),
  );
  const command = [process.execPath, inRepository("node_modules/tsx/dist/cli.mjs"), ...words];
  const runs = Array.from({ length: processes }, (): Times =>
    JSON.parse(execute(command, folder)[0]),
  );
  const best = (figure: (times: Times) => number): number => Math.min(...runs.map(figure));
  const goalsOf = (label: string, key: "diagnostics" | "completion", limit: number): Goal[] => [
    {
      label: `${label}, median`,
      value: best((times) => times[key][times[key].length >> 1]),
      unit: " ms",
      limit,
    },
    { label: `${label}, slowest`, value: best((times) => times[key].at(-1)!), unit: " ms" },
  ];
  const goals = [
    ...goalsOf("From a keystroke to its diagnostics", "diagnostics", 300),
    ...goalsOf("From a keystroke to a completion", "completion", 150),
    {
      label: "From opening the file to its first diagnostics",
      value: best(({ opening }) => opening),
      unit: " ms",
    },
  ];
  const note =
    "A statement is typed into an action a character at a time, after one such round to warm up.";
  return [{ title: "The language server on grammars/c11", note, results: [], goals }];
};

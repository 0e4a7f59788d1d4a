// Shows that the benchmark runs and checks its answers. It asserts nothing about time.
import { join } from "node:path";
import { describeTree, describeValue } from "../scripts/bench/harness/answers.ts";
import { binOf, execute, root } from "./support/cli.ts";
import { describeWithTools } from "./support/oracle.ts";
import { longTest } from "./support/scale.ts";

function bench(...words: string[]) {
  binOf("tsbison");
  const script = ["--import", "tsx", join(root, "scripts/bench/main.ts")];
  const tiny = ["--megabytes=0.02", "--stream-megabytes=1", "--processes=1", "--runs=1"];
  return execute(process.execPath, [...script, ...tiny, ...words]);
}

test("an answer changes with any value, key, order or location", () => {
  const values = [
    [1],
    ["1"],
    [[1]],
    { 0: 1 },
    [1, 2],
    [2, 1],
    { a: 1 },
    { b: 1 },
    ["ab"],
    ["a", "b"],
  ];
  expect(new Set(values.map(describeValue)).size).toBe(values.length);

  const peggy = { start: { line: 1, column: 2 }, end: { line: 3, column: 4 } };
  const ours = { first_line: 1, first_column: 2, last_line: 3, last_column: 4 };
  const [expected, same, other] = [peggy, ours, { ...ours, last_column: 5 }].map((loc) =>
    describeTree([{ loc }]),
  );
  expect(same).toBe(expected);
  expect(other).not.toBe(expected);
});

describeWithTools(["gcc", "flex", "bison"], "the benchmark", () => {
  longTest("gets the right answer from every contestant", () => {
    const { status, stdout } = bench("--only=scan,count,json,tree");
    expect(stdout).not.toContain("failed");
    expect(stdout.match(/^\|.* ms \(/gm)).toHaveLength(32);
    expect(status).toBe(0);
  });

  test("runs only the contestants chosen", () => {
    const { stdout } = bench("--only=scan", "--with=moo");
    expect(stdout.match(/^\| \w+(?=.* ms \()/gm)).toEqual(["| moo"]);
  });
});

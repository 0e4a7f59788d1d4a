import { useMemo } from "preact/hooks";
import { useRun } from "../../running/use-run.ts";
import { readInput, type ReadInput } from "../../theory/read-input.ts";
import type { Context } from "./context.ts";

/** What the scanner's rules give, until its actions have run in a worker. */
export function useTokens({ page, program, inputs }: Context): ReadInput & { isWaiting: boolean } {
  const runnable = page.scanner && program;
  const run = useRun("tokens", page, runnable, inputs.text);
  const scanned = run?.tokens;
  const read = useMemo(() => readInput(page, inputs.text, scanned), [page, inputs.text, scanned]);
  return { ...read, isWaiting: runnable !== undefined && !run };
}

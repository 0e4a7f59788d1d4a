// Given. Compiles a correct program and runs it. With LIST=1 it lists the code instead.
import { compile } from "./compile.ts";
import { execute, MachineError } from "./machine.ts";
import type { Statement } from "./tree.ts";

export function backEnd(program: Statement[]): number {
  const code = compile(program);
  // SWAP=77=5 makes each `push 77` a `push 5`, which shows that the machine does the work.
  const [from, to] = (process.env.SWAP ?? "").split("=").map(Number);
  for (const each of code) {
    if (to !== undefined && each.op === "push" && each.value === from) each.value = to;
  }
  if (process.env.LIST) {
    code.forEach((instruction, at) => console.log([at, ...Object.values(instruction)].join(" ")));
    return 0;
  }
  try {
    execute(code);
    return 0;
  } catch (error) {
    if (!(error instanceof MachineError)) throw error;
    console.error(`machine: error: ${error.message}`);
    return 1;
  }
}

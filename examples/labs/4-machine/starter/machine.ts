// Given. A stack machine for whole numbers.

const truth = (holds: boolean): number => (holds ? 1 : 0);

function divisor(value: number): number {
  if (value === 0) throw new MachineError("division by zero");
  return value;
}

const ARITHMETIC = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => Math.trunc(a / divisor(b)),
  mod: (a, b) => a % divisor(b),
  eq: (a, b) => truth(a === b),
  lt: (a, b) => truth(a < b),
  gt: (a, b) => truth(a > b),
} satisfies Record<string, (a: number, b: number) => number>;

export type Instruction =
  | { op: "push"; value: number }
  | { op: "load" | "store"; slot: number }
  | { op: "jump" | "jumpIfZero"; target: number }
  | { op: keyof typeof ARITHMETIC | "not" | "print" };

export class MachineError extends Error {}

/** So that a wrong jump is an error, not a hang. */
const MOST_STEPS = 10_000_000;

export function execute(code: readonly Instruction[]): void {
  const stack: number[] = [];
  const slots = new Map<number, number>();
  let next = 0;
  const fail = (what: string): never => {
    throw new MachineError(`instruction ${next - 1} ${what}`);
  };
  const pop = (): number => stack.pop() ?? fail("finds the stack empty");

  for (let steps = 0; next !== code.length; steps++) {
    if (steps === MOST_STEPS) throw new MachineError(`still running after ${steps} steps`);
    const instruction = code[next++];
    switch (instruction.op) {
      case "push":
        stack.push(instruction.value);
        break;
      case "load":
        stack.push(slots.get(instruction.slot) ?? fail("loads a slot that nothing has stored"));
        break;
      case "store":
        slots.set(instruction.slot, pop());
        break;
      case "jump":
      case "jumpIfZero": {
        const { op, target } = instruction;
        if (target !== code.length && !(target in code)) fail(`jumps to ${target}, off the code`);
        if (op === "jump" || pop() === 0) next = target;
        break;
      }
      case "not":
        stack.push(truth(pop() === 0));
        break;
      case "print":
        console.log(String(pop()));
        break;
      default: {
        const right = pop();
        stack.push(ARITHMETIC[instruction.op](pop(), right));
      }
    }
  }
  if (stack.length > 0) throw new MachineError("the program leaves values on the stack");
}

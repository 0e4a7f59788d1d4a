export type Expression = () => number;
export type Statement = () => unknown;

class BasicError extends Error {}

const MOST_CALLS = 10_000;

export class Machine {
  readonly variables = new Map<string, number>();
  /** The number of the line that is being read or run. */
  line: number | undefined;
  readonly #statements = new Map<number, Statement>();
  #numbers: number[] = [];
  /** An index into the sorted numbers, as are the places that calls and loops go back to. */
  #next = 0;
  readonly #calls: number[] = [];
  readonly #loops = new Map<string, { last: number; step: number; body: number }>();

  /** Lines may come in any order, and a later one replaces an earlier one of its number. */
  add(number: number, statement: Statement): void {
    this.#statements.set(number, statement);
  }

  /** Tells whether the program ended without an error. */
  run(): boolean {
    this.#numbers = [...this.#statements.keys()].sort((a, b) => a - b);
    try {
      while (this.#next < this.#numbers.length) {
        this.line = this.#numbers[this.#next++];
        this.#statements.get(this.line)!();
      }
      return true;
    } catch (error) {
      if (!(error instanceof BasicError)) throw error;
      console.error(this.withLine(error.message));
      return false;
    }
  }

  withLine(message: string): string {
    return this.line === undefined ? message : `in line ${this.line}: ${message}`;
  }

  fail(message: string): never {
    throw new BasicError(message);
  }

  stop(): void {
    this.#next = Infinity;
  }

  goTo(number: number): void {
    this.#next = this.#numbers.indexOf(number);
    if (this.#next < 0) this.fail(`there is no line ${number}`);
  }

  call(number: number): void {
    if (this.#calls.push(this.#next) > MOST_CALLS) this.fail("too many GOSUBs without a RETURN");
    this.goTo(number);
  }

  return(): void {
    this.#next = this.#calls.pop() ?? this.fail("RETURN without GOSUB");
  }

  /** The test is at NEXT, so the body runs at least once. */
  startLoop(name: string, first: number, last: number, step: number): void {
    this.variables.set(name, first);
    this.#loops.set(name, { last, step, body: this.#next });
  }

  repeatLoop(name: string): void {
    const { last, step, body } = this.#loops.get(name) ?? this.fail(`NEXT ${name} without FOR`);
    const value = this.variables.get(name)! + step;
    this.variables.set(name, value);
    if (step < 0 ? value >= last : value <= last) this.#next = body;
    else this.#loops.delete(name);
  }
}

import type { Location } from "./asm.tokens.js";
import { OPCODES, OPERAND_SIZES, type Mode } from "./opcodes.js";

export type { Mode };

export interface Operand {
  mode: Mode;
  value: number;
}

const hex = (value: number, digits: number): string =>
  value.toString(16).toUpperCase().padStart(digits, "0");

export class Assembler {
  address = 0;
  #isSecondPass = false;
  readonly #labels = new Map<string, { value: number; at: Location }>();
  /** The first pass's choice of each instruction's mode stands, or the labels would move. */
  readonly #modes = new Map<number, Mode>();
  readonly #memory = new Map<number, number>();
  readonly #fail: (message: string, at: Location) => void;

  constructor(fail: (message: string, at: Location) => void) {
    this.#fail = fail;
  }

  startSecondPass(): void {
    this.#isSecondPass = true;
    this.address = 0;
    this.#memory.clear();
  }

  define(name: string, value: number, at: Location): void {
    const first = this.#labels.get(name) ?? { value, at };
    this.#labels.set(name, first);
    if (first.at.start !== at.start) {
      this.#fail(`${name} is already defined, on line ${first.at.first_line}`, at);
    } else if (Number.isNaN(first.value)) this.#fail(`${name} needs a label defined below it`, at);
  }

  lookUp(name: string, at: Location): number {
    if (!this.#labels.has(name)) this.#fail(`${name} is not defined`, at);
    return this.#labels.get(name)?.value ?? NaN;
  }

  moveTo(address: number, at: Location): void {
    this.define(`.org on line ${at.first_line}`, address, at);
    if (!Number.isNaN(address)) this.address = address;
  }

  instruction(name: string, operand: Operand, at: Location): void {
    if (!this.#isSecondPass) this.#modes.set(at.start, shortestMode(name, operand));
    const mode = this.#modes.get(at.start)!;
    const code = OPCODES[name][mode];
    if (code === undefined) return this.#fail(`${name} has no ${mode} mode`, at);
    this.emit(code, 1, at);
    let { value } = operand;
    if (mode === "relative") {
      const distance = value - (this.address + 1);
      if (distance < -128 || distance > 127) this.#fail(`the target is ${distance} bytes away`, at);
      value = distance & 0xff;
    }
    this.emit(value, OPERAND_SIZES[mode], at);
  }

  /** The low byte comes first. */
  emit(value: number, size: number, at: Location): void {
    if (value < 0 || value >= 256 ** size) this.#fail(`${value} does not fit ${8 * size} bits`, at);
    if (this.address <= 0x10000 && this.address + size > 0x10000) this.#fail("memory is full", at);
    for (let byte = 0; byte < size; byte++) {
      this.#memory.set(this.address++, (value >> (8 * byte)) & 0xff);
    }
  }

  /** Eight bytes a line, after the address of the first. */
  dump(): string {
    const lines: string[] = [];
    for (const [address, byte] of [...this.#memory].sort(([a], [b]) => a - b)) {
      if (address % 8 === 0 || !this.#memory.has(address - 1)) lines.push(`${hex(address, 4)}:`);
      lines[lines.length - 1] += ` ${hex(byte, 2)}`;
    }
    return lines.join("\n");
  }
}

/** A plain address is a branch's target, or in the zero page if it is known to be by now. */
function shortestMode(name: string, { mode, value }: Operand): Mode {
  const codes = OPCODES[name];
  if (mode === "absolute" && "relative" in codes) return "relative";
  const short = mode.replace("absolute", "zero page") as Mode;
  return short in codes && (value < 256 || !(mode in codes)) ? short : mode;
}

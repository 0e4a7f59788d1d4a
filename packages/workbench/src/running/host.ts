// As much of Node as a textbook's program uses: standard input, output and error.
import { SECONDS, TICK, type OutputPiece, type SourceLine } from "./protocol.ts";
import { isWorthUnfolding, showLogged } from "./show-value.ts";
import { treeOf } from "./value-tree.ts";

export type Write = (kind: OutputPiece["kind"], text: string, more?: Extras) => void;

interface Extras {
  /** Those that the text shows. */
  readonly values?: readonly unknown[];
  readonly places?: readonly SourceLine[];
}

/** Thrown by `process.exit`. */
export class Exit extends Error {}

/** Thrown in a loop of the user's. */
export class TimeUp extends Error {}

/** The actions use a package, or a file that the page does not hold. */
export class Unavailable extends Error {
  constructor(name: unknown) {
    super(`it uses ${String(name)}, which is not in this page`);
  }
}

/** A loop that prints must not drown the page before it is stopped. */
const MOST = { writes: 20_000, characters: 500_000, nodes: 200_000, trees: 500 };

export function limited(tell: (piece: Omit<OutputPiece, "after">) => void): Write {
  const left = { ...MOST };
  const isFull = (): boolean => left.writes <= 0 || left.characters <= 0;
  return (kind, text, { values = [], places } = {}) => {
    // Why a program has ended is told however much it printed.
    if (places) return tell({ kind, text: text.slice(0, MOST.characters), places });
    if (isFull()) return;
    const trees = values
      .filter((value) => left.nodes > 0 && isWorthUnfolding(value) && left.trees-- > 0)
      .map((value) => treeOf(value, left.nodes));
    for (const { members } of trees.flat()) left.nodes -= members?.length ?? 0;
    tell({ kind, text: text.slice(0, left.characters), ...(trees.length > 0 && { trees }) });
    left.writes--;
    left.characters -= text.length;
    if (isFull()) tell({ kind: "remark", text: "The rest of the output is left out." });
  };
}

export class Host {
  hasReadInput = false;
  /** To be in scope in every module. */
  readonly globals: object;
  private unread: Uint8Array;

  constructor(input: string, write: Write) {
    this.unread = new TextEncoder().encode(input);
    const logger =
      (kind: OutputPiece["kind"]) =>
      (...values: unknown[]): void =>
        write(kind, `${showLogged(values)}\n`, { values });
    const stream = (kind: OutputPiece["kind"]): object => ({
      write(data: string | Uint8Array): boolean {
        write(kind, typeof data === "string" ? data : new TextDecoder().decode(data));
        return true;
      },
    });
    const [log, error] = [logger("output"), logger("error")];
    const deadline = Date.now() + SECONDS * 1000;
    const own = {
      [TICK]: (): void => {
        if (Date.now() > deadline) throw new TimeUp();
      },
      Buffer: this.require("Buffer"),
      console: { ...console, log, info: log, debug: log, dir: log, table: log, error, warn: error },
      process: {
        argv: ["node", "tsbison"],
        env: {},
        stdout: stream("output"),
        stderr: stream("error"),
        getBuiltinModule: (name: string) => this.require(name),
        exit(status = 0): never {
          throw new Exit(`The program exits with status ${status}.`);
        },
      },
    };
    const get = (real: object, name: string): unknown =>
      Reflect.get(Object.hasOwn(own, name) ? own : real, name);
    this.globals = { ...own, globalThis: new Proxy(globalThis, { get }) };
  }

  /** Fails only when it is used: a package that `main` alone needs does not stop a parse. */
  require(specifier: string): object {
    const known = { __esModule: true, ...(/^(?:node:)?fs$/.test(specifier) && this.fileSystem()) };
    const get = (_: object, name: string): unknown => {
      if (name === "default" && "readSync" in known) return module;
      if (Object.hasOwn(known, name)) return Reflect.get(known, name);
      throw new Unavailable(specifier);
    };
    const module = new Proxy({}, { get });
    return module;
  }

  private fileSystem(): object {
    const refuse = (file: unknown): never => {
      throw new Unavailable(`the file ${String(file)}`);
    };
    const take = (file: unknown, most: number): Uint8Array => {
      if (file !== 0 && file !== "/dev/stdin") refuse(file);
      const bytes = this.unread.subarray(0, most);
      this.unread = this.unread.subarray(bytes.length);
      this.hasReadInput = true;
      return bytes;
    };
    return {
      openSync: refuse,
      closeSync: refuse,
      fstatSync: refuse,
      readFileSync: (file: unknown) => new TextDecoder().decode(take(file, Infinity)),
      readSync(file: number, into: Uint8Array, at = 0, size = into.length - at): number {
        const bytes = take(file, size);
        into.set(bytes, at);
        return bytes.length;
      },
    };
  }
}

import type { OutputPiece } from "./protocol.ts";
import { showLogged } from "./show-value.ts";

export type Write = (kind: OutputPiece["kind"], text: string) => void;

/** Thrown by `process.exit`. */
export class Exit extends Error {}

/** A loop that prints must not drown the page before it is stopped. */
const MOST = { writes: 20_000, characters: 500_000 };

export function limited(write: Write): Write {
  let [writes, characters] = [0, 0];
  const isFull = (): boolean => writes >= MOST.writes || characters >= MOST.characters;
  return (kind, text) => {
    if (isFull()) return;
    write(kind, text.slice(0, MOST.characters - characters));
    [writes, characters] = [writes + 1, characters + text.length];
    if (isFull()) write("remark", "The rest of the output is left out.");
  };
}

export function sinkOf(
  write: Write,
  kind: OutputPiece["kind"],
): { write(data: string | Uint8Array): boolean } {
  return {
    write(data) {
      write(kind, typeof data === "string" ? data : new TextDecoder().decode(data));
      return true;
    },
  };
}

/** As much of Node's `console` and `process` as actions use for their output. */
export function globalsOf(write: Write): object {
  const logger =
    (kind: OutputPiece["kind"]) =>
    (...values: unknown[]): void =>
      write(kind, `${showLogged(values)}\n`);
  const [log, error] = [logger("output"), logger("error")];
  return {
    console: { ...console, log, info: log, debug: log, dir: log, table: log, error, warn: error },
    process: {
      argv: ["node", "tsbison"],
      env: {},
      stdout: sinkOf(write, "output"),
      stderr: sinkOf(write, "error"),
      exit(status = 0): never {
        throw new Exit(`The program exits with status ${status}.`);
      },
    },
  };
}

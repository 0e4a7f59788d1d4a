import { yyhost, type YYFileSystem } from "../../shared/host.ts";
import { YYCHUNK_SIZE } from "./source.ts";
import type { Source } from "../types.ts";

export function yyfileSystem(): YYFileSystem {
  const fileSystem = yyhost.process?.getBuiltinModule?.("node:fs");
  if (!fileSystem) throw new Error("there are no files here: give the scanner a string or bytes");
  return fileSystem;
}

export function yyreadChunk(file: number, from: number | null): Uint8Array | null {
  const chunk = new Uint8Array(YYCHUNK_SIZE);
  for (;;) {
    try {
      const size = yyfileSystem().readSync(file, chunk, 0, chunk.length, from);
      return size > 0 ? chunk.subarray(0, size) : null;
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === "EOF") return null;
      if (code !== "EAGAIN") throw error;
      // A terminal or pipe that does not block has nothing yet.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Ends the program quietly, as SIGPIPE ends flex's, once its output has no reader. */
export function yyendIfUnheard(): void {
  if (yyhost.process?.stdout?.errored?.code === "EPIPE") yyhost.process.exit();
}

export function yystdin(): Uint8Array | null {
  yyendIfUnheard();
  return yyreadChunk(0, null);
}

/** Makes a source of a file, or throws if it cannot be read. `-` is standard input. */
export function yyopen(path: string): Source {
  if (path === "-") return yystdin;
  const { openSync, closeSync, fstatSync } = yyfileSystem();
  let file = openSync(path);
  const status = fstatSync(file);
  // A plain file is open only while a chunk is read, so a scan may be abandoned at any point.
  const reopens = status.isFile() || status.isDirectory();
  if (reopens) closeSync(file);
  if (status.isDirectory()) {
    throw Object.assign(new Error(`${path} is a directory`), { code: "EISDIR", syscall: "read" });
  }
  const realPath = reopens ? yyfileSystem().realpathSync(path) : path;
  let from = 0;
  const read = (): Uint8Array | null => {
    if (from < 0) return null;
    if (reopens) file = openSync(realPath);
    const chunk = yyreadChunk(file, reopens ? from : null);
    if (reopens || !chunk) closeSync(file);
    from = chunk ? from + chunk.length : -1;
    return chunk;
  };
  return Object.assign(read, { filename: path });
}

export const yystdout: { unfinishedLine: string; write(text: string | Uint8Array): void } = {
  unfinishedLine: "",
  write(text) {
    const { process, console } = yyhost;
    if (process?.stdout) {
      // A scanner never yields to the event loop, so output that waits for it would pile up.
      process.stdout._handle?.setBlocking?.(true);
      process.stdout.write(text);
      yyendIfUnheard();
    } else {
      const lines = (this.unfinishedLine + text).split("\n");
      this.unfinishedLine = lines.pop()!;
      for (const line of lines) console.log(line);
    }
  },
};

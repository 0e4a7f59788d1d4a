import { accessSync, constants, readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";

type Complain = (message: string) => void;

/** Finds the files of `/include/` and `/incbin/`: beside the file being read, then in `folders`. */
export class Includes {
  readonly #open: string[];
  readonly #folders: readonly string[];

  constructor(first: string, folders: readonly string[] = []) {
    this.#open = [first];
    this.#folders = folders;
  }

  /** Gives the path of the file to read next. */
  enter(name: string, complain: Complain): string | undefined {
    const path = this.#find(name, complain);
    if (path === undefined) return undefined;
    if (this.#open.some((open) => resolve(open) === resolve(path))) {
      complain(`${path} includes itself`);
      return undefined;
    }
    this.#open.push(path);
    return path;
  }

  /** False at the end of the first file. */
  leave(): boolean {
    return this.#open.length > 1 && this.#open.pop() !== undefined;
  }

  /** Each character of the name is a byte, as in every string of the source. */
  read(name: string, complain: Complain): Uint8Array {
    const path = this.#find(Buffer.from(name, "latin1").toString(), complain);
    return path === undefined ? new Uint8Array() : readFileSync(path);
  }

  #find(name: string, complain: Complain): string | undefined {
    const folders = [dirname(this.#open.at(-1) ?? "."), ...this.#folders];
    const paths = isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name));
    const path = paths.find(isReadable);
    if (path === undefined) complain(`cannot read ${paths.join(" or ")}`);
    return path;
  }
}

export function isReadable(path: string): boolean {
  try {
    accessSync(path, constants.R_OK);
    return !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

// TypeScript 7 checks only files on disk, and `check` may write none among the user's. So the
// modules go into a temporary mirror of the file system, where they see the same neighbours,
// packages and package.json that they would in their real place.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse, relative, resolve, sep } from "node:path";
import type { TextFile } from "@tsbison/compiler";
import { namesIn } from "../files/read-text.ts";
import type { TscError } from "./tsc.ts";

export class Mirror {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "tsbison-")));
  readonly #realRoot: string;
  /** The real folders that are folders here too; all else in them is a link. */
  readonly #opened = new Set<string>();

  constructor(near: string) {
    this.#realRoot = parse(resolve(near)).root;
  }

  pathOf(real: string): string {
    return join(this.root, relative(this.#realRoot, resolve(real)));
  }

  /** The error as it would be in the real file system. */
  reflect({ at, code, message, details }: TscError): TscError {
    const real = (text: string): string =>
      text
        .replaceAll(this.root + sep, this.#realRoot)
        .replaceAll(`${this.root.replaceAll(sep, "/")}/`, this.#realRoot);
    const place = at && { ...at, file: real(at.file) };
    return { at: place, code, message: real(message), details: details.map(real) };
  }

  /** Puts a file into the mirror, in place of any real one of that name. */
  add({ name, text }: TextFile): string {
    this.#open(dirname(resolve(name)));
    const path = this.pathOf(name);
    unlink(path);
    fs.writeFileSync(path, text, { flag: "wx" });
    return path;
  }

  remove(): void {
    // This takes the links away without following them.
    fs.rmSync(this.root, { recursive: true, force: true });
  }

  #open(folder: string): void {
    if (this.#opened.has(folder)) return;
    this.#opened.add(folder);
    if (folder !== this.#realRoot) {
      this.#open(dirname(folder));
      unlink(this.pathOf(folder));
      fs.mkdirSync(this.pathOf(folder));
    }
    for (const name of namesIn(folder)) link(join(folder, name), this.pathOf(join(folder, name)));
  }
}

function unlink(path: string): void {
  if (fs.lstatSync(path, { throwIfNoEntry: false })) fs.unlinkSync(path);
}

function link(real: string, path: string): void {
  if (process.platform !== "win32") return fs.symlinkSync(real, path);
  // Windows lets everyone link a folder, but not a file.
  try {
    if (fs.statSync(real).isDirectory()) fs.symlinkSync(real, path, "junction");
    else if (/\.([cm]?[jt]sx?|json)$/.test(real)) fs.copyFileSync(real, path);
  } catch {
    // What we cannot read, TypeScript could not have read either.
  }
}

import { distFile } from "@tsbison/cli/project";
import { execFile } from "node:child_process";
import { sep } from "node:path";
import type { Program } from "./programs.ts";

/** Runs `tsbison types` in a process of its own, since loading TypeScript would hold up the build. */
export class DeclarationWriter {
  private readonly written = new Map<string, Program>();
  private readonly due = new Set<string>();
  private last: Promise<void> = Promise.resolve();

  write(path: string, program: Program): void {
    const isInstalled = path.replaceAll(sep, "/").includes("/node_modules/");
    if (isInstalled || this.written.get(path) === program) return;
    this.written.set(path, program);
    this.due.add(path);
    this.last = this.last.then(() => this.writeDue());
  }

  finish(): Promise<void> {
    return this.last;
  }

  private writeDue(): Promise<void> | void {
    if (this.due.size === 0) return;
    const words = [distFile("../bin/tsbison.cjs"), "types", "--diagnostics=json", ...this.due];
    this.due.clear();
    return new Promise((done) => {
      execFile(process.execPath, words, (error, printed) => {
        if (error) for (const problem of fileErrorsIn(printed)) console.warn(`tsbison: ${problem}`);
        done();
      });
    });
  }
}

/** The build goes on without its declarations. Any other error is one that the build reports itself. */
function fileErrorsIn(printed: string): string[] {
  const diagnostics: { code?: string; file: string; message: string }[] = JSON.parse(
    printed || "[]",
  );
  return diagnostics.flatMap(({ code, file, message }) =>
    code === "file-error" ? `${file}: ${message}` : [],
  );
}

import { spawn, type ChildProcess } from "node:child_process";
import { distFile } from "../../packages.ts";
import type { Limits } from "../lab/model.ts";
import { adopt, watch } from "../watch.ts";
import type { BuildAnswer, BuildRequest } from "./builder.ts";

/** What loading TypeScript may take, however little a lab allows its programs. */
const AT_LEAST = { seconds: 30, megabytes: 1500 };

/** The marker's side of builder.ts. Files that the generator or TypeScript never finish cost only a restart. */
export class BuilderProcess {
  readonly #allowed: typeof AT_LEAST;
  #child?: ChildProcess;

  constructor({ seconds, megabytes }: Limits) {
    this.#allowed = {
      seconds: Math.max(seconds, AT_LEAST.seconds),
      megabytes: Math.max(megabytes, AT_LEAST.megabytes),
    };
  }

  ask(request: BuildRequest): Promise<BuildAnswer> {
    const child = this.#child?.connected ? this.#child : this.#start();
    const { seconds, megabytes } = this.#allowed;
    return new Promise((resolve) => {
      const finish = ({ answer }: { answer: BuildAnswer }): void => {
        stopWatch();
        child.off("message", finish).off("exit", onExit);
        resolve(answer);
      };
      const giveUp = (what: "time" | "memory"): void => {
        this.close();
        const limit = what === "time" ? `${seconds} seconds` : `${megabytes} MB of memory`;
        finish({ answer: `Checking the files took more than ${limit}.` });
      };
      const onExit = (status: number | null, signal: string | null): void =>
        finish({ answer: `Checking the files ended with ${signal ?? `status ${status}`}.` });
      const stopWatch = watch(child, this.#allowed, giveUp);
      child.on("message", finish).on("exit", onExit).send(request);
    });
  }

  close(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  #start(): ChildProcess {
    // A heap that is collected in time stays within what is allowed.
    const heap = `--max-old-space-size=${Math.round(this.#allowed.megabytes * 0.7)}`;
    const words = [heap, distFile("../bin/tsbison.cjs"), "grade", "--builder"];
    this.#child = spawn(process.execPath, words, {
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      serialization: "advanced",
    });
    adopt(this.#child);
    return this.#child;
  }
}

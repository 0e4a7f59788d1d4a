import { distFile } from "@tsbison/cli/project";
import { Worker } from "node:worker_threads";
import type { Answer, Input, JobName, ResultOf } from "./jobs.ts";

interface Job<Result> {
  readonly key: string;
  readonly input: Input;
  readonly settle: (outcome: Outcome<Result>) => void;
}

/** Nothing for a job that a later one of its key has made useless. */
export type Outcome<Result> =
  { readonly result: Result } | { readonly failure: string } | undefined;

/** A new worker is slow at first, so one on a useless job has this long to end it by itself. */
const PATIENCE = { compile: 1500, workbench: 1500, types: 10_000 };

/** A worker for one kind of job, which does only the latest for each key. */
export class JobQueue<Name extends JobName> {
  private readonly name: Name;
  private readonly waiting = new Map<string, Job<ResultOf<Name>>>();
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(4));
  private worker?: Worker;
  private running?: Job<ResultOf<Name>>;
  private deadline?: NodeJS.Timeout;

  constructor(name: Name) {
    this.name = name;
  }

  run(key: string, input: Input): Promise<Outcome<ResultOf<Name>>> {
    this.cancel(key);
    return new Promise((settle) => {
      this.waiting.set(key, { key, input, settle });
      this.startNext();
    });
  }

  cancel(key: string): void {
    this.waiting.get(key)?.settle(undefined);
    this.waiting.delete(key);
    if (this.running?.key !== key) return;
    this.running.settle(undefined);
    Atomics.store(this.cancelled, 0, 1);
    this.deadline ??= setTimeout(
      () => this.lose(this.worker, "cancelled"),
      PATIENCE[this.name],
    ).unref();
  }

  private startNext(): void {
    const [job] = this.waiting.values();
    if (this.running || !job) return;
    this.waiting.delete(job.key);
    this.running = job;
    Atomics.store(this.cancelled, 0, 0);
    (this.worker ??= this.hire()).postMessage({ name: this.name, input: job.input });
  }

  private finish(answer: Answer): void {
    clearTimeout(this.deadline);
    this.running?.settle(answer as Outcome<ResultOf<Name>>);
    this.running = this.deadline = undefined;
    this.startNext();
  }

  private hire(): Worker {
    const code = `require(${JSON.stringify(distFile("../bin/launch.cjs"))})
      .loadBundle("services").loadLanguageServer().then(({ serveJobs }) => serveJobs());`;
    // Standard output belongs to the protocol.
    const worker = new Worker(code, { eval: true, workerData: this.cancelled, stdout: true });
    worker.on("message", (answer: Answer) => worker === this.worker && this.finish(answer));
    worker.on("error", ({ message }) => this.lose(worker, message));
    worker.unref();
    return worker;
  }

  private lose(worker: Worker | undefined, failure: string): void {
    if (!worker || worker !== this.worker) return;
    this.worker = undefined;
    void worker.terminate();
    this.finish({ failure });
  }
}

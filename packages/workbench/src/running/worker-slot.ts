import type { Reply } from "./protocol.ts";

export interface Listeners<Result, News> {
  readonly onNews?: (news: News) => void;
  readonly onDone: (result: Result) => void;
  /** With a clause that says why, such as "it took more than 3 seconds". */
  readonly onFail: (reason: string) => void;
}

/** Gives one job at a time to a worker, and ends the worker if the job takes too long. */
export class WorkerSlot<Request, Result, News = never> {
  private readonly url: string;
  private readonly seconds: number;
  private worker: Worker | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isBusy = false;

  constructor(script: string, seconds: number) {
    this.url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    this.seconds = seconds;
  }

  /** Takes the place of a job that is still running. */
  start(request: Request, { onNews, onDone, onFail }: Listeners<Result, News>): void {
    if (this.isBusy) this.stop();
    const worker = (this.worker ??= new Worker(this.url));
    const fail = (reason: string): void => {
      this.stop();
      onFail(reason);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      fail(`it failed (${event.message})`);
    };
    worker.onmessage = ({ data: reply }: MessageEvent<Reply<Result, News>>) => {
      if (reply.kind === "begun") {
        clearTimeout(this.timer);
        this.timer = setTimeout(
          fail,
          this.seconds * 1000,
          `it ran for more than ${this.seconds} seconds`,
        );
      } else if (reply.kind === "news") onNews?.(reply.news);
      else if (reply.kind === "done") {
        clearTimeout(this.timer);
        this.isBusy = false;
        onDone(reply.result);
      }
    };
    this.isBusy = true;
    worker.postMessage(request);
  }

  stop(): void {
    clearTimeout(this.timer);
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.isBusy = false;
  }
}

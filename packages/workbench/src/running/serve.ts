import type { Reply } from "./protocol.ts";

/** The worker's side of `WorkerSlot`. */
export function serve<Request, Result, News = never>(
  work: (request: Request, tell: (news: News) => void) => Result | Promise<Result>,
): void {
  const post = (reply: Reply<Result, News>): void => postMessage(reply);
  addEventListener("message", async ({ data }: MessageEvent<Request>) => {
    post({ kind: "begun" });
    try {
      post({ kind: "done", result: await work(data, (news) => post({ kind: "news", news })) });
    } catch (error) {
      reportError(error);
    }
  });
}

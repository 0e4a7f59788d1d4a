import { yyuses } from "../../features.ts";
import { yyrefuse } from "../../shared/arguments.ts";
import type { AsyncSource, Source } from "../types.ts";
import { yychunkDecoder } from "./decoder.ts";

/** A stream as a source. A scanner that finds nothing in it yet waits until it has been fed. */
export class YYStream {
  readonly chunks: AsyncIterator<string | Uint8Array | undefined>;
  readonly decode: (chunk: string | Uint8Array | null) => string = yychunkDecoder();
  readonly source: Source = Object.assign(() => null, { yyreader: () => this.take() });
  /** What the scanner may take next. */
  text: string = "";
  /** What has arrived after that. */
  held: string = "";
  hasEnded: boolean = false;

  constructor(stream: AsyncSource) {
    this.chunks = yyiteratorOf(stream);
  }

  take(): string | null {
    const { text } = this;
    this.text = "";
    return text || (this.hasEnded ? null : "");
  }

  async feed(): Promise<void> {
    const { done, value } = await this.chunks.next();
    this.hasEnded = Boolean(done);
    const text = this.decode(done ? null : value!);
    if (yyuses.readsAhead || yyuses.wholeLines) {
      // An action cannot wait, so all that it may ask for is here before it runs.
      const cut = yyuses.readsAhead ? 0 : text.lastIndexOf("\n") + 1;
      if (done) this.text += this.held + text;
      else if (cut > 0) [this.text, this.held] = [this.held + text.slice(0, cut), text.slice(cut)];
      else this.held += text;
    } else {
      this.text += text;
    }
  }

  /** Closes it because of an error, which no failure to close may hide. */
  async fail(error: unknown): Promise<never> {
    await this.close().catch(() => {});
    throw error;
  }

  async close(): Promise<void> {
    if (this.hasEnded) return;
    this.hasEnded = true;
    await this.chunks.return?.();
  }
}

export function yyiteratorOf(stream: AsyncSource): AsyncIterator<string | Uint8Array | undefined> {
  if (Symbol.asyncIterator in Object(stream)) {
    return (stream as AsyncIterable<string | Uint8Array>)[Symbol.asyncIterator]();
  }
  if (!("getReader" in Object(stream))) {
    yyrefuse("the input", "an AsyncIterable or a ReadableStream", stream);
  }
  // Not every browser's streams can be iterated over.
  const reader = (stream as Exclude<AsyncSource, AsyncIterable<unknown>>).getReader();
  return {
    async next() {
      const { done, value } = await reader.read();
      if (done) reader.releaseLock();
      return done ? { done, value: undefined } : { done, value };
    },
    async return() {
      await reader.cancel().finally(() => reader.releaseLock());
      return { done: true, value: undefined };
    },
  };
}

import { YYNO_TOKEN } from "../shared/tokens.ts";
import { YYStream } from "./input/stream.ts";
import { YYScanner } from "./scanner.ts";
import type { AsyncSource, Options, Params, ScannedToken, Scanner, Source } from "./types.ts";

// @when scannerParams
export function createScanner(source: Source, options: Options & { params: Params }): Scanner;
// @when scannerParams
/** @deprecated The scanner has parameters: pass `{ params }`. */
export function createScanner(source: Source, options?: Options): Scanner;
export function createScanner(source: Source, options: Options = {}): Scanner {
  return new YYScanner(source, options).prepare();
}

/** The tokens of a stream, as its chunks arrive. The stream is closed if they are not all read. */
export async function* scanAsync(
  input: AsyncSource,
  options: Options = {},
): AsyncGenerator<ScannedToken, void, undefined> {
  const stream = new YYStream(input);
  try {
    const scanner = new YYScanner(stream.source, options).prepare();
    for (let type; (type = scanner.yylex()) !== 0;) {
      if (type === YYNO_TOKEN) await stream.feed();
      else yield scanner.scanned(type);
    }
  } catch (error) {
    await stream.fail(error);
  } finally {
    await stream.close();
  }
}

import { createScanner } from "../scanner/api.ts";
import { YYStream } from "../scanner/input/stream.ts";
import type { AsyncSource } from "../scanner/types.ts";
import { yyvalueOf } from "./api.ts";
import { YYDriver } from "./lr/driver.ts";
import { YYNEED_TOKEN } from "./signals.ts";
import type { Options, Results, YYFirstStart, YYNarrowed } from "./types.ts";

/** `parse` for a stream. Actions run as its chunks arrive. */
export async function parseAsync<Start extends keyof Results = YYFirstStart>(
  input: AsyncSource,
  options?: Options<Start>,
): Promise<Results[Start]> {
  return yyvalueOf(await tryParseAsync(input, options));
}

/** `tryParse` for a stream. The stream is closed if the parse ends before it does. */
export async function tryParseAsync<Start extends keyof Results = YYFirstStart>(
  input: AsyncSource,
  options: Options<Start> = {},
): Promise<YYNarrowed<Results[Start]>> {
  const stream = new YYStream(input);
  try {
    const driver = new YYDriver(createScanner(stream.source, options), options);
    while (driver.resume() === YYNEED_TOKEN) await stream.feed();
    return driver.outcome();
  } catch (error) {
    return await stream.fail(error);
  } finally {
    await stream.close();
  }
}

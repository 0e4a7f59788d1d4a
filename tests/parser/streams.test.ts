// parseAsync, tryParseAsync and scanAsync.
import { Readable } from "node:stream";
import { randomScanner } from "../differential/scanner/random-scanner.ts";
import { buildWithTsbison } from "../differential/scanner/tsbison-traces.ts";
import { load } from "../support/load.ts";
import { createRandom } from "../support/random.ts";
import { caseCount } from "../support/scale.ts";
import { AT, parserOf } from "./parser-of.ts";

const lines = parserOf(`${AT} %%
lines: %empty { $$ = []; }
     | lines sum ';' { say($2, at(@2)); $$ = [...$1, $2]; }
     | lines error ';' | lines '.' { YYACCEPT; } | lines '/' { throw new RangeError("mine"); } ;
sum: NUM | NAME | sum '+' NUM { $$ = $1 + $3; } ;`);

/** An async generator that notes what it has given, and whether it was closed. */
function streamOf(chunks: unknown[], onChunk = () => {}) {
  const state = { given: 0, isClosed: false };
  async function* generate() {
    try {
      for (const chunk of chunks) {
        onChunk();
        if (chunk instanceof Error) throw chunk;
        state.given++;
        yield chunk;
      }
    } finally {
      state.isClosed = true;
    }
  }
  return Object.assign(generate(), { state });
}

function cutsOf(whole, random) {
  const chunks = [];
  for (let at = 0; at < whole.length;) chunks.push(whole.slice(at, (at += random.between(0, 4))));
  return chunks;
}

test("any cut into strings or bytes gives the result of the whole", async () => {
  const random = createRandom(1);
  const text = "12+345;\r\nabc ;é😀 + ;1+;\n 77+1;";
  for (const whole of [text, Buffer.from(text), Buffer.from(`\ufeff${text}`, "utf16le")]) {
    const expected = [lines.tryParse(whole), lines.said()];
    expect(expected[0].errors.length).toBeGreaterThan(0);
    for (let round = 0; round < 20; round++) {
      const outcome = await lines.tryParseAsync(streamOf(cutsOf(whole, random)));
      expect([outcome, lines.said()]).toEqual(expected);
    }
  }
});

test.each(Array.from({ length: caseCount({ quick: 20, long: 300 }) }, (_, n) => n + 1))(
  "a scanner with random hooks waits anywhere, seed %i",
  async (seed) => {
    const scanner = randomScanner(seed);
    const { trace, traceAsync } = buildWithTsbison(scanner);
    for (const input of scanner.inputs) expect(await traceAsync(input)).toBe(trace(input, "whole"));
  },
);

test("actions run as the chunks arrive", async () => {
  const seen = [];
  const stream = streamOf(["1+2", ";3", "4;", "5;"], () => seen.push(lines.said()));
  expect(await lines.parseAsync(stream)).toEqual([3, 34, 5]);
  expect([...seen, lines.said()]).toEqual(["", "", "3:1.1-1.4", "34:1.5-1.7", "5:1.8-1.9"]);
});

test("it takes a Node stream, a web stream, and a web stream that cannot be iterated over", async () => {
  const web = () => new Blob(["1;", "2;"]).stream();
  const old = web();
  const inputs = [Readable.from(["1;2", ";"]), web(), { getReader: () => old.getReader() }];
  for (const input of inputs) expect(await lines.parseAsync(input)).toEqual([1, 2]);
  expect(old.locked).toBe(false);
  await expect(lines.parseAsync("1;")).rejects.toThrow("the input must be an AsyncIterable");
});

test("bad input rejects with a ParseError", async () => {
  await expect(lines.parseAsync(streamOf(["1+"]))).rejects.toBeInstanceOf(lines.ParseError);
});

describe("a stream is closed", () => {
  test("when the parse ends early", async () => {
    const stream = streamOf(["1;", ".", "2;", "3;"]);
    expect(await lines.parseAsync(stream)).toEqual([1]);
    expect(stream.state).toEqual({ given: 2, isClosed: true });
  });

  test("when an action throws, or a chunk is no text", async () => {
    const [thrown, wrong] = [streamOf(["/", "1;"]), streamOf([7, "1;"])];
    await expect(lines.tryParseAsync(thrown)).rejects.toThrow("mine");
    await expect(lines.tryParseAsync(wrong)).rejects.toThrow("a chunk must be a string");
    expect([thrown.state, wrong.state]).toEqual(Array(2).fill({ given: 1, isClosed: true }));
  });

  test("when a loop over its tokens is left", async () => {
    const stream = streamOf(["1 2", " 3", " 4"]);
    for await (const { value } of lines.scanAsync(stream)) if (value === 2) break;
    expect(stream.state).toEqual({ given: 2, isClosed: true });
  });

  test("by its reader, if it is a web stream", async () => {
    const cancel = jest.fn();
    const web = new ReadableStream({ pull: (controller) => controller.enqueue("."), cancel });
    await lines.parseAsync({ getReader: () => web.getReader() });
    expect([cancel.mock.calls.length, web.locked]).toEqual([1, false]);
  });
});

test("a stream's own error passes through unchanged", async () => {
  const failure = new Error("the network is down");
  await expect(lines.tryParseAsync(streamOf(["1;", failure]))).rejects.toBe(failure);
});

test("an action's error is not hidden by a failure to close", async () => {
  const stream = {
    [Symbol.asyncIterator]: () => ({
      next: async () => ({ value: "/" }),
      return: () => Promise.reject(new Error("cannot close")),
    }),
  };
  await expect(lines.parseAsync(stream)).rejects.toThrow("mine");
});

test("yyline has its whole line, and input() can read on", async () => {
  const tokensOf = async (rules: string) => {
    const { scanAsync } = load({ scanner: `%%\n${rules}\n.|\\n ;\n` });
    const values = [];
    for await (const { value } of scanAsync(streamOf([..."ab\ncad"]))) values.push(value);
    return values;
  };
  expect(await tokensOf("a { yylval = yyline; return 1; }")).toEqual(["ab", "cad"]);
  expect(await tokensOf("a { yylval = input() + input(); return 1; }")).toEqual(["b\n", "d"]);
});

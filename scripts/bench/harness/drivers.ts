// How a worker calls a contestant's module, and how it words the answer for checking.
import { openSync, readFileSync, readSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { comparable, comparableReference } from "../../../grammars/graphql/test/mapping.ts";
import { describeScan, describeTree, describeValue, type Tally } from "./answers.ts";

type Source = string | (() => string | null);

/** The exports that a driver may call; each module has only some. */
interface Contestant {
  parse(text: string): unknown;
  createScanner(source: Source): { yylex(): number; yyleng: number };
  createParser(): { expected(): number[] };
  yyopen(path: string): Source;
}

interface Driver {
  /** Not timed. */
  read(path: string): string;
  run(contestant: Contestant, input: string): unknown;
  /** Not timed. */
  describe(result: unknown): string;
}

/** What the benchmark's scanners return for a name. */
const NAME = 258;
const CHUNK_LENGTH = 1 << 16;

function tally(contestant: Contestant, source: Source): Tally {
  const scanner = contestant.createScanner(source);
  let tokens = 0;
  let names = 0;
  let characters = 0;
  for (let token = scanner.yylex(); token !== 0; token = scanner.yylex()) {
    tokens++;
    if (token === NAME) names++;
    characters += scanner.yyleng;
  }
  return { tokens, names, characters };
}

/** The standard way to read a file piece by piece, with none of tsbison's help. */
function chunksOf(path: string): Source {
  const file = openSync(path, "r");
  const buffer = Buffer.alloc(CHUNK_LENGTH);
  const decoder = new StringDecoder();
  return () => {
    const length = readSync(file, buffer);
    return length === 0 ? null : decoder.write(buffer.subarray(0, length));
  };
}

const text = (path: string): string => readFileSync(path, "utf8");
const parse: Driver["run"] = (contestant, input) => contestant.parse(input);
const scanned = (result: unknown): string => describeScan(result as Tally);

/** Parts the documents of one input. */
export const DOCUMENT_END = "\f";

/** Each tree is dropped when the next is made, as a server would. They are made again for checking. */
function eachDocument(map: (tree: unknown) => unknown): Driver {
  return {
    read: text,
    run(contestant, input) {
      const documents = input.split(DOCUMENT_END);
      for (const document of documents) contestant.parse(document);
      return () => documents.map((document) => map(contestant.parse(document)));
    },
    describe: (again) => describeValue((again as () => unknown)()),
  };
}

export const drivers = {
  scanner: { read: text, run: tally, describe: scanned },
  tally: { read: text, run: parse, describe: scanned },
  count: { read: text, run: parse, describe: (count) => `${count} values` },
  value: { read: text, run: parse, describe: describeValue },
  tree: { read: text, run: parse, describe: (nodes) => describeTree(nodes as unknown[]) },
  graphql: eachDocument(comparable),
  graphqlPackage: eachDocument(comparableReference),
  yyopen: {
    read: String,
    run: (contestant, path) => tally(contestant, contestant.yyopen(path)),
    describe: scanned,
  },
  chunks: {
    read: String,
    run: (contestant, path) => tally(contestant, chunksOf(path)),
    describe: scanned,
  },
  // Asking a question of the tables counts any unpacking that waits for their first use.
  tables: {
    read: String,
    run: (contestant) => contestant.createParser().expected(),
    describe: (tokens) => ((tokens as number[]).length > 0 ? "ready" : "expects nothing"),
  },
} satisfies Record<string, Driver>;

export type DriverName = keyof typeof drivers;

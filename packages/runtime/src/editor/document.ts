import { yyrefuse } from "../shared/arguments.ts";
import type { Problem } from "../shared/problem.ts";
import { yycomplete } from "./completion.ts";
import { yymovedFault, type YYChunk, type YYFault } from "./log.ts";
import { YYBuilder } from "./parsing/builder.ts";
import { YYSavingScanner } from "./reading/saving.ts";
import { yycutIntoPieces, YYText } from "./text.ts";
import { YYEntries } from "./tree/entries.ts";
import { YYTree } from "./tree/nodes.ts";
import type { Document, Options, SyntaxNode } from "./types.ts";

/** Parses any text, however broken, into a tree that keeps all of it. */
export function createDocument(text: string, options: Options = {}): Document {
  if (typeof text !== "string") yyrefuse("the text", "a string", text);
  return yyparseWhole(new YYText(yycutIntoPieces(text), text), options);
}

export function yyparseWhole(text: YYText, given: Options): Document {
  // Both the scanner and the actions must get the same `params`, even from a getter.
  const options = { ...given };
  const saving = new YYSavingScanner(options);
  const builder = new YYBuilder(text, saving, options);
  return new YYDocument(text, given, saving, builder.build(builder.found));
}

export function yycheckOffset(name: string, offset: number, least: number, most: number): void {
  if (Number.isInteger(offset) && offset >= least && offset <= most) return;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}, not ${offset}`);
}

export class YYDocument implements Document {
  readonly yytext: YYText;
  readonly yyoptions: Options;
  /** All the documents that come of one share it, since its snapshots are of its own variables. */
  readonly yysaving: YYSavingScanner;
  readonly yychunks: readonly YYChunk[];
  yytree: YYTree | undefined = undefined;
  yyerrors: Problem[] | undefined = undefined;

  constructor(text: YYText, options: Options, saving: YYSavingScanner, chunks: readonly YYChunk[]) {
    this.yytext = text;
    this.yyoptions = options;
    this.yysaving = saving;
    this.yychunks = chunks;
  }

  get text(): string {
    return this.yytext.whole();
  }

  get tree(): SyntaxNode {
    return this.yynodes().root;
  }

  get errors(): Problem[] {
    return (this.yyerrors ??= yyfaultsIn(this.yychunks).map((fault) =>
      yyproblemOf(fault, this.yytext, this.yyoptions.filename),
    ));
  }

  edit(start: number, end: number, insert: string): Document {
    const { yychunks: chunks, yysaving: saving, yyoptions: options } = this;
    yycheckOffset("the start", start, 0, this.yytext.length);
    yycheckOffset("the end", end, start, this.yytext.length);
    if (typeof insert !== "string") yyrefuse("the text to insert", "a string", insert);
    const text = this.yytext.replace(start, end, insert);
    const { entry } = chunks[0]!;
    if (!entry) return yyparseWhole(text, options);
    const change = { chunks, start, end, length: insert.length };
    const builder = new YYBuilder(text, saving, options, change);
    return new YYDocument(text, options, saving, builder.build(entry));
  }

  nodeAt(offset: number): SyntaxNode {
    const { length } = this.yytext;
    const tree = this.yynodes();
    if (length === 0) return tree.root;
    return tree.nodeOf(tree.entries.leafAt(yywithin(offset, length - 1)));
  }

  leaves(start: number = 0, end: number = Infinity): Iterable<SyntaxNode> {
    const tree = this.yynodes();
    return { [Symbol.iterator]: () => tree.leaves(yywithin(start, this.yytext.length), end) };
  }

  complete(offset: number): { start: number; tokens: number[]; rules: string[] } {
    return yycomplete(this.yynodes(), this.yyoptions, yywithin(offset, this.yytext.length));
  }

  yynodes(): YYTree {
    return (this.yytree ??= new YYTree(this.yytext, new YYEntries(this.yychunks)));
  }
}

export function yywithin(offset: number, most: number): number {
  return Math.min(Math.max(Math.floor(offset) || 0, 0), most);
}

/** In an order that does not depend on where the chunks end. */
export function yyfaultsIn(chunks: readonly YYChunk[]): YYFault[] {
  const faults: YYFault[] = [];
  let offset = 0;
  for (const chunk of chunks) {
    if (chunk.faults) for (const fault of chunk.faults) faults.push(yymovedFault(fault, offset));
    offset += chunk.length;
  }
  const isOfParser = ({ expected }: YYFault): number => Number(expected !== undefined);
  return faults.sort((a, b) => a.start - b.start || isOfParser(a) - isOfParser(b));
}

export function yyproblemOf(fault: YYFault, text: YYText, filename: string | undefined): Problem {
  const { message, unexpected, expected = [], repairs } = fault;
  const location = text.locate(fault.start, fault.end);
  const problem: Problem = { message, location, expected: [...expected] };
  if (filename !== undefined) problem.filename = filename;
  if (unexpected !== undefined) problem.unexpected = unexpected;
  if (repairs) problem.repairs = [...repairs];
  const get = (): string => text.lineFrom(location.start - location.first_column + 1);
  return Object.defineProperty(problem, "sourceLine", { get });
}

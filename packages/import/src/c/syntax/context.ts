import { spanOf, type SourceFile, type Span } from "@tsbison/core";
import type { Declarator, Specifier } from "./tree.ts";

/** What the parser and the scanner of one piece share. */
export class Context {
  readonly file: SourceFile;
  /** In a scanner, `BEGIN` needs no parentheses. */
  readonly isScanner: boolean;
  readonly comments: Span[] = [];
  /** For each name that a scope declares, whether it names a type; the innermost is last. */
  private readonly scopes: Map<string, boolean>[];

  constructor(file: SourceFile, names: Map<string, boolean>, isScanner: boolean) {
    this.file = file;
    this.scopes = [names];
    this.isScanner = isScanner;
  }

  at(first: { start: number; end: number }, last: { end: number } = first): Span {
    return spanOf(this.file, first.start, last.end);
  }

  isType(name: string): boolean {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name) ?? false;
  }

  declare({ name }: Pick<Declarator, "name">, specifiers: readonly Specifier[] = []): void {
    const isType = specifiers.some((each) => each.kind === "keyword" && each.name === "typedef");
    if (name) this.scopes.at(-1)!.set(name.name, isType);
  }

  /** A function's body sees the parameters nearest its name. */
  open(heading?: Declarator): void {
    this.scopes.push(new Map());
    const own = heading?.derivations[0];
    if (own?.kind === "prototype") for (const each of own.parameters) this.declare(each.declarator);
  }

  close(): void {
    this.scopes.pop();
  }
}

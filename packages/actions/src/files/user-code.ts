import type { Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import { symbolKindsOf } from "../hooks/symbol-names.ts";
import type { CodeFacts, Declaration, ListedExport, NameUse } from "../model.ts";
import { piecesOf, type CodeIndex, type Files, type ModuleKind, type Piece } from "./pieces.ts";
import { TokenTable } from "./token-table.ts";

/** A name of the user's that other pieces of code can see. */
export interface UserName extends Declaration {
  readonly module: ModuleKind;
  /** It is in scope only in the actions: a parameter, or from `%code instance` or the entry code. */
  readonly isLocal: boolean;
}

/** The code of both files: its pieces, and what they declare and name, module by module. */
export class UserCode {
  readonly grammar?: Grammar;
  readonly spec?: ScannerSpec;
  readonly tokens: TokenTable;
  readonly symbolKinds: ReadonlyMap<string, number>;
  readonly pieces: readonly Piece[];
  readonly declarations: readonly UserName[];
  readonly listedExports: readonly (ListedExport & { readonly module: ModuleKind })[];
  readonly scannerUses: readonly NameUse[];
  readonly grammarUses: readonly NameUse[];
  private readonly index: CodeIndex;
  private readonly byModule = new Map<string, UserName>();

  constructor(files: Files, index: CodeIndex) {
    this.grammar = files.grammar;
    this.spec = files.spec;
    this.index = index;
    this.tokens = new TokenTable(files.grammar, index);
    this.symbolKinds = symbolKindsOf(files.grammar);
    this.pieces = piecesOf(files).map((piece) => ({ ...piece, facts: index.get(piece.span) }));
    const outside = this.pieces.filter(({ role }) => role === "outside");
    const inside = this.pieces.filter(({ role }) => role === "instance" || role === "entry");
    this.declarations = [
      ...declaredBy(outside, false),
      ...parametersOf(files),
      ...declaredBy(inside, true),
    ];
    for (const each of this.declarations) {
      this.byModule.set(`${each.module} ${each.isLocal} ${each.name}`, each);
    }
    this.listedExports = outside.flatMap(
      ({ facts, module }) => facts?.listedExports.map((each) => ({ ...each, module })) ?? [],
    );
    this.scannerUses = usesIn(this.piecesOfFile("scanner"));
    this.grammarUses = usesIn(this.piecesOfFile("parser"));
  }

  factsOf(span: Span): CodeFacts | undefined {
    return this.index.get(span);
  }

  /** The pieces of the file that a module is made from. */
  piecesOfFile(module: ModuleKind): Piece[] {
    return this.pieces.filter((piece) => (piece.module === "scanner") === (module === "scanner"));
  }

  /** A name as the module's code sees it, inside the actions or outside. */
  find(module: ModuleKind, name: string, seesLocals: boolean): UserName | undefined {
    const local = seesLocals ? this.byModule.get(`${module} true ${name}`) : undefined;
    return local ?? this.byModule.get(`${module} false ${name}`);
  }

  /** A module-level name of another module. */
  findElsewhere(module: ModuleKind, name: string): UserName | undefined {
    const others = (["tokens", "parser", "scanner"] as const).filter((other) => other !== module);
    return others.map((other) => this.find(other, name, false)).find(Boolean);
  }

  exportsOf(module: ModuleKind): Set<string> {
    const all = [...this.declarations.filter((each) => each.isExported), ...this.listedExports];
    return new Set(all.filter((each) => each.module === module).map(({ name }) => name));
  }

  /** What `declare` promises: in the file that a module is made from, or in either file. */
  ambientNames(module?: ModuleKind): string[] {
    const pieces = module ? this.piecesOfFile(module) : this.pieces;
    return pieces.flatMap(({ facts }) => facts?.ambientNames ?? []);
  }

  /** The files give the name a meaning of their own that reaches the module from outside it. */
  claims(module: ModuleKind, name: string): boolean {
    return (
      this.findElsewhere(module, name) !== undefined ||
      this.tokens.byName.has(name) ||
      !!this.spec?.conditions.some((each) => each.name === name) ||
      this.ambientNames().includes(name)
    );
  }

  /** Some piece binds the name, at any depth, or uses it. */
  mentions(name: string): boolean {
    return this.pieces.some(
      ({ facts }) => facts?.boundNames.has(name) || facts?.names.some((use) => use.name === name),
    );
  }
}

export function usesIn(pieces: readonly Piece[]): NameUse[] {
  return pieces.flatMap(({ facts }) => facts?.names ?? []);
}

function declaredBy(pieces: readonly Piece[], isLocal: boolean): UserName[] {
  return pieces.flatMap(
    ({ facts, module }) => facts?.declarations.map((each) => ({ ...each, module, isLocal })) ?? [],
  );
}

function parametersOf({ grammar, spec }: Files): UserName[] {
  const parameters = [grammar, spec].flatMap((file) => file?.code.parameters ?? []);
  return parameters.flatMap(({ name, nameSpan: span, scope }) =>
    (scope === "both" ? (["scanner", "parser"] as const) : [scope]).map((module): UserName => ({
      name,
      span,
      module,
      kind: "value",
      keyword: "let",
      isExported: false,
      isLocal: true,
    })),
  );
}

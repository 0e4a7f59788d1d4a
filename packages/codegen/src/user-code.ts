import type {
  CodeFacts,
  Declaration,
  Diagnostics,
  ListedExport,
  NameUse,
  Span,
} from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import { grammarPieces, scannerPieces } from "./embedded-code.ts";
import type { CodeIndex, ModuleKind } from "./model.ts";

/** A name of the user's that other pieces of code can see. */
export interface UserName extends Declaration {
  readonly module: ModuleKind;
  /** It is in scope only in the actions: a parameter, or from `%code instance` or the entry code. */
  readonly isLocal: boolean;
}

/** What the user's code declares and names, module by module. */
export class UserCode {
  readonly declarations: readonly UserName[];
  readonly scannerUses: readonly NameUse[];
  readonly grammarUses: readonly NameUse[];
  private readonly index: CodeIndex;
  private readonly listedExports: readonly (ListedExport & { module: ModuleKind })[];
  private readonly byModule = new Map<string, UserName>();

  constructor(grammar: Grammar | undefined, spec: ScannerSpec | undefined, index: CodeIndex) {
    this.index = index;
    const of = (module: ModuleKind, isLocal: boolean, spans: readonly (Span | undefined)[]) =>
      spans
        .flatMap((span) => (span && index.get(span)?.declarations) ?? [])
        .map((declaration): UserName => ({ ...declaration, module, isLocal }));
    const [y, l] = [grammar?.code, spec?.code];
    const parameters = [...(y?.parameters ?? []), ...(l?.parameters ?? [])].flatMap(
      ({ name, nameSpan: span, scope }) =>
        (scope === "both" ? (["scanner", "parser"] as const) : [scope]).map((module): UserName => ({
          ...{ name, span, module, kind: "value" },
          ...{ isExported: false, isLocal: true },
        })),
    );
    const blocks: [ModuleKind, readonly (Span | undefined)[]][] = [
      ["tokens", y?.shared ?? []],
      ["parser", y ? [...y.top, ...y.prologue, y.epilogue] : []],
      ["scanner", l ? [...l.top, ...l.prologue, ...l.epilogue] : []],
    ];
    this.listedExports = blocks.flatMap(([module, spans]) =>
      spans
        .flatMap((span) => (span && index.get(span)?.listedExports) ?? [])
        .map((each) => ({ ...each, module })),
    );
    this.declarations = [
      ...blocks.flatMap(([module, spans]) => of(module, false, spans)),
      ...parameters,
      ...of("parser", true, y?.instance ?? []),
      ...of("scanner", true, l ? [...l.instance, ...l.onEntry] : []),
    ];
    for (const each of this.declarations) {
      this.byModule.set(`${each.module} ${each.isLocal} ${each.name}`, each);
    }
    const usesIn = (pieces: readonly { span: Span }[]): NameUse[] =>
      pieces.flatMap(({ span }) => index.get(span)?.names ?? []);
    this.scannerUses = usesIn(spec ? scannerPieces(spec) : []);
    this.grammarUses = usesIn(grammar ? grammarPieces(grammar) : []);
  }

  factsOf(span: Span): CodeFacts | undefined {
    return this.index.get(span);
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

  reportRepeatedExports(diagnostics: Diagnostics): void {
    const declared = this.declarations.filter(
      ({ isExported, isListed, kind }) => isExported && !isListed && kind !== "type",
    );
    const places = new Map(declared.map(({ module, name, span }) => [`${module} ${name}`, span]));
    for (const { module, name, span } of this.listedExports.filter(({ isType }) => !isType)) {
      const other = places.get(`${module} ${name}`);
      if (!other) places.set(`${module} ${name}`, span);
      else {
        diagnostics.error(span, `${name} is exported twice`, {
          notes: [{ message: "it is also exported here", span: other }],
          fix: { message: "remove one" },
        });
      }
    }
  }

  /** Each block parses alone, so only here does it show that two of them declare one name. */
  reportRedeclarations(diagnostics: Diagnostics): void {
    const first = new Map<string, UserName>();
    for (const each of this.declarations) {
      if (each.kind === "type") continue;
      const key = `${each.module} ${each.isLocal} ${each.name}`;
      const earlier = first.get(key) ?? each;
      first.set(key, earlier);
      const mayRepeat = ({ span }: UserName): boolean =>
        /\b(?:var|namespace|enum)\s+$/.test(span.file.text.slice(span.start - 16, span.start));
      const isParameter = earlier.span.file !== each.span.file;
      if (earlier === each || isParameter || mayRepeat(earlier) || mayRepeat(each)) continue;
      diagnostics.error(each.span, `${each.name} is declared twice`, {
        notes: [{ message: "it is first declared here", span: earlier.span }],
        fix: { message: "remove or rename one; a function needs no declaration ahead of its use" },
      });
    }
  }
}

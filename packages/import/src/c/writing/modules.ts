import type { SourceFile } from "@tsbison/core";
import { stemOf } from "../../file-names.ts";
import type { Entity } from "../meaning/model.ts";
import type { RecordType } from "../meaning/types.ts";
import { isTypeOnly } from "./helpers.ts";
import type { Needs } from "./model.ts";
import type { Translator } from "./translator.ts";

/**
 * A header and the .c file of its name become one module, if they can stand alone. Otherwise their
 * code moves into the grammar or the scanner: a module has no `yylineno`, and no other file can
 * assign its variables.
 */
export class Modules {
  /** The stem of the module that each such file goes into. */
  readonly stems = new Map<SourceFile, string>();
  private readonly w: Translator;

  constructor(w: Translator) {
    this.w = w;
    for (const file of w.program.reading.ownFiles) this.stems.set(file, stemOf(file.name));
    for (let stem; (stem = this.findDependent()) !== undefined;)
      for (const [file, each] of this.stems) if (each === stem) this.stems.delete(file);
  }

  /** The lines by which code with these needs gets them. */
  importsFor(needs: readonly Needs[], helpersStem: string, ownStem?: string): string[] {
    const { names } = this.w;
    const byStem = new Map<string, Set<string>>();
    const add = (stem: string, name: string): unknown =>
      byStem.set(stem, (byStem.get(stem) ?? new Set<string>()).add(name));
    for (const name of needs.flatMap(({ helpers }) => [...helpers]).sort()) {
      const alias = names.ours(name) === name ? "" : ` as ${names.ours(name)}`;
      add(helpersStem, `${isTypeOnly(name) ? "type " : ""}${name}${alias}`);
    }
    for (const entity of needs.flatMap((each) => [...each.names])) {
      const stem = this.stems.get(this.homeOf(entity)!);
      if (stem !== undefined && stem !== ownStem) add(stem, names.of(entity));
    }
    return [...byStem].map(
      ([stem, all]) => `import { ${[...all].join(", ")} } from ${JSON.stringify(`./${stem}.js`)};`,
    );
  }

  private findDependent(): string | undefined {
    const { program, needsByFile } = this.w;
    const unreadable = program.reading.pieces
      .filter(({ nodes }) => !nodes)
      .map(({ source }) => source.file);
    const called = ["main", "yyerror", "yylex", "yywrap"].map(
      (name) => program.functionNamed(name)?.home,
    );
    for (const [file, needs] of needsByFile) {
      const stem = this.stems.get(file);
      for (const { home } of needs.assigned) {
        const other = home && this.stems.get(home);
        if (other !== undefined && other !== stem) return other;
      }
      const usesHost = [...needs.names].some(
        (each) => this.homeOf(each) && !this.stems.has(this.homeOf(each)!),
      );
      const hasLocation = [...needs.names].some((each) => each.kind === "record" && each.isBuiltIn);
      const isTied = needs.hasHooks || usesHost || hasLocation || called.includes(file);
      if (stem !== undefined && isTied && !unreadable.includes(file)) return stem;
    }
    return undefined;
  }

  private homeOf(entity: Entity | RecordType): SourceFile | undefined {
    if (entity.kind === "library") return undefined;
    return entity.kind === "record"
      ? entity.definition && this.w.report.originOf(entity.definition.at).file
      : entity.home;
  }
}

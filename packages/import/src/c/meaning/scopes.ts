import type { SourceFile } from "@tsbison/core";
import type { Entity } from "./model.ts";
import type { RecordType } from "./types.ts";

/** Nothing leaves the name to the library, which has it if `isKnown`. */
export type Assume = (name: string, isKnown: boolean) => Entity | "unknown" | undefined;

export class Scope {
  readonly names = new Map<string, Entity>();
  readonly tags = new Map<string, RecordType>();
}

/**
 * The names of a program that C has compiled and linked. So a name is sought in the open blocks, in
 * its file, in the files compiled with that, and then anywhere: no `extern` or prototype is needed.
 */
export class Scopes {
  /** For a stray bit of C: what the code around it makes of a name that it does not declare. */
  assume?: Assume;
  readonly tokens = new Scope();
  readonly library = new Scope();
  /** What each file gives the linker. */
  readonly linked = new Map<string, Entity>();
  file?: SourceFile;
  private readonly neighbors: ReadonlyMap<SourceFile, readonly SourceFile[]>;
  private readonly ofFiles = new Map<SourceFile, Scope>();
  private blocks: Scope[] = [];
  private outer: Scope[] = [];

  constructor(neighbors: ReadonlyMap<SourceFile, readonly SourceFile[]>) {
    this.neighbors = neighbors;
    for (const file of neighbors.keys()) this.ofFiles.set(file, new Scope());
  }

  get current(): Scope {
    return this.blocks[0] ?? this.outer[0] ?? this.library;
  }

  get isInBlock(): boolean {
    return this.blocks.length > 0;
  }

  enterFile(file: SourceFile): void {
    const near = [file, ...this.neighbors.get(file)!].map((each) => this.ofFiles.get(each)!);
    this.outer = [...new Set([...near, this.tokens, ...this.ofFiles.values()])];
    this.blocks = [];
    this.file = file;
  }

  inBlock(step: () => void): void {
    this.blocks.unshift(new Scope());
    try {
      step();
    } finally {
      this.blocks.shift();
    }
  }

  declare(entity: Entity): void {
    this.current.names.set(entity.name, entity);
  }

  find(name: string): Entity | undefined {
    const scopes = [...this.blocks, ...this.outer, this.library];
    const at = scopes.findIndex(({ names }) => names.has(name));
    if (this.assume && (at < 0 || scopes[at] === this.library)) {
      const assumed = this.assume(name, at >= 0);
      if (assumed === "unknown") return undefined;
      if (assumed) return this.tokens.names.set(name, assumed).get(name);
    }
    const isFar = at > scopes.indexOf(this.tokens);
    return (isFar ? this.linked.get(name) : undefined) ?? scopes[at]?.names.get(name);
  }

  findTag(tag: string): RecordType | undefined {
    return [...this.blocks, ...this.outer].find(({ tags }) => tags.has(tag))?.tags.get(tag);
  }
}

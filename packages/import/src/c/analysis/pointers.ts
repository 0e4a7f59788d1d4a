// Chooses for each pointer and array the plainest form that behaves as C's does.
import type { Program, Routine, Variable } from "../meaning/model.ts";
import * as T from "../meaning/types.ts";
import type * as C from "../syntax/tree.ts";
import { uncast } from "../syntax/walk.ts";
import type { Effects } from "./effects.ts";
import { FlowGraph, resolveVoidPointers } from "./flow-graph.ts";
import { findFreshWrites } from "./fresh-text.ts";
import { PointerUses } from "./pointer-uses.ts";
import type { Ranges } from "./ranges.ts";

/**
 * - `string`: text that no other pointer can see change.
 * - `object`: a pointer to one struct, which is never moved or indexed.
 * - `array`: a pointer to the start of an array.
 * - `pointer`: an array and an index.
 */
export type Form = "string" | "object" | "array" | "pointer";

export class Pointers {
  private readonly program: Program;
  private readonly effects: Effects;
  private readonly graph = new FlowGraph();
  private readonly uses: PointerUses;
  /** The local variables and parameters, by their types. */
  private readonly locals = new Map<T.Type, Variable>();
  private readonly moved: Set<T.Type>;
  private readonly indexed: Set<T.Type>;
  private readonly buffers: Set<T.Type>;
  private readonly nullable: Set<T.Type>;

  constructor(program: Program, effects: Effects, ranges: Ranges) {
    this.program = program;
    this.effects = effects;
    resolveVoidPointers(program);
    for (const [a, b] of program.aliases) this.graph.join(a, b);
    this.uses = new PointerUses(program, this.graph, ranges, effects);
    const parameters = program.routines.flatMap(({ func }) => func?.parameters ?? []);
    for (const each of [...program.entities.values(), ...parameters]) {
      if (each.kind === "variable" && /local|parameter/.test(each.storage))
        this.locals.set(each.type, each);
    }
    this.moved = this.graph.after(this.uses.moved);
    this.indexed = this.graph.before(this.uses.indexed);
    this.buffers = this.findBuffers();
    this.nullable = this.findNullable();
  }

  formOf(slot: T.Slot): Form {
    if (T.isText(slot) && !this.buffers.has(slot)) return "string";
    if (slot.kind === "array") return "array";
    const isOne = slot.to.kind === "record" || slot.to.kind === "void";
    if (isOne && !this.indexed.has(slot)) return "object";
    return this.moved.has(slot) ? "pointer" : "array";
  }

  isNullable(type: T.Type): boolean {
    return type.kind === "pointer" && this.nullable.has(type);
  }

  /** Whether a pointer from this slot may be kept after its routine ends. */
  isKept(slot: T.Type): boolean {
    const results = new Set(this.program.routines.map(({ func }) => func?.type.result));
    const isBrief = (each: T.Type): boolean =>
      each === slot || results.has(each) || this.locals.has(each) || this.uses.temporary.has(each);
    return ![...this.graph.after([slot])].every(isBrief);
  }

  isWritten(slot: T.Type): boolean {
    const written = [...this.uses.written.values()];
    return [...this.graph.after([slot])].some((each) => written.some((set) => set.has(each)));
  }

  private findBuffers(): Set<T.Type> {
    const { uses, graph, program } = this;
    const exact = new Set(uses.exact);
    for (const slot of uses.reversed) if (this.moved.has(slot)) exact.add(slot);
    const fresh = findFreshWrites(program, this.effects, uses.escaping);
    const rewritten = new Set<T.Type>();
    for (const { call, target, routine } of uses.rewrites) {
      const slot = program.typeOf(uncast(target));
      if (fresh.has(call) && target === call.operands[0]) continue;
      uses.written.get(routine)!.add(slot);
      (slot.kind === "array" && isPlace(uncast(target)) ? rewritten : exact).add(slot);
    }
    for (const slot of rewritten) {
      const isSame = (other: T.Type): boolean => other === slot;
      const isLent = [...graph.successorsOf(slot)].every((each) => this.onlyBorrows(each, isSame));
      // An index may reach past the end of the text, to what an earlier one has left there.
      if (!isLent || this.indexed.has(slot)) exact.add(slot);
    }
    for (const [slot, callees] of uses.passedBeside)
      if (callees.some((each) => this.writes(each, (other) => other === slot))) exact.add(slot);

    const buffers = graph.before([...exact].filter(T.isText));
    const isBuffer = (slot: T.Type): boolean => buffers.has(slot);
    for (let count = 0; count < buffers.size;) {
      count = buffers.size;
      for (const slot of buffers) {
        for (const next of graph.successorsOf(slot)) {
          if (buffers.has(next)) continue;
          const needsAll = uses.temporary.has(next) || this.indexed.has(next);
          if (needsAll || !this.onlyBorrows(next, isBuffer)) buffers.add(next);
        }
      }
    }
    return buffers;
  }

  /** Whether a copy of the text serves as well: all who get it are done before any write matters. */
  private onlyBorrows(slot: T.Type, matters: (written: T.Type) => boolean): boolean {
    return [...this.graph.after([slot])].every((each) => {
      const routine = this.locals.get(each)?.routine;
      if (!routine) return this.uses.temporary.has(each);
      // The arrays of the functions that it calls are made after it has its text.
      const isOlder = (written: T.Type): boolean =>
        written.kind !== "array" || (this.locals.get(written)?.routine ?? routine) === routine;
      return !this.writes(routine, (written) => isOlder(written) && matters(written));
    });
  }

  private writes(routine: Routine, matters: (written: T.Type) => boolean): boolean {
    const reached = [...this.effects.reachedFrom(routine)];
    return reached.some((each) => [...this.uses.written.get(each)!].some(matters));
  }

  /** A pointer that nothing sets starts as null. A text starts as "", unless that could be seen. */
  private findNullable(): Set<T.Type> {
    const { program, graph, uses } = this;
    const nulls = new Set(uses.nulls);
    const tested = graph.before(uses.tested);
    const start = (type: T.Type, isWhole = false): void => {
      if (type.kind === "array") start(type.to);
      else if (isWhole || !T.isText(type) || tested.has(type)) nulls.add(type);
    };
    for (const { fields = [] } of program.records.values())
      for (const { type } of fields) start(type);
    for (const [node, type] of program.types)
      if (/^(?:[mc]|re)alloc$/.test(program.libraryCallOf(node) ?? "")) start((type as T.Slot).to);
    for (const each of program.entities.values()) {
      if (each.kind !== "variable" || !each.declared) continue;
      const { type, declared, storage } = each;
      if (type.kind === "array" && (type.size || !declared.initializer)) start(type);
      else if (storage !== "local" && !declared.initializer) start(type, true);
    }
    return graph.after(nulls);
  }
}

function isPlace(node: C.Expression): boolean {
  return /^(?:name|index|select|prefix)$/.test(node.kind);
}

import type { Program } from "../meaning/model.ts";
import { areAlike, isSlot, type RecordType, type Type } from "../meaning/types.ts";

/** Which slots may get their pointers from which. */
export class FlowGraph {
  private readonly next = new Map<Type, Set<Type>>();
  private readonly previous = new Map<Type, Set<Type>>();
  private readonly joined = new Map<Type, Set<Type>>();

  add(from: Type, to: Type): void {
    if (from === to || !isSlot(from) || !isSlot(to)) return;
    addTo(this.next, from, to);
    addTo(this.previous, to, from);
    this.join(from.to, to.to);
  }

  /** The two are views of the same storage. */
  join(a: Type, b: Type): void {
    if (a === b || this.joined.get(a)?.has(b)) return;
    addTo(this.joined, a, b);
    if (a.kind === "function" && b.kind === "function") {
      this.join(a.result, b.result);
      a.parameters.forEach((each, at) => this.join(each, b.parameters[at] ?? each));
    } else if (a.kind === "record" && b.kind === "record") {
      for (const { name, type } of a.fields ?? [])
        this.join(type, b.fields?.find((each) => each.name === name)?.type ?? type);
    } else if (areAlike(a, b)) {
      this.add(a, b);
      this.add(b, a);
    }
  }

  successorsOf(slot: Type): Iterable<Type> {
    return this.next.get(slot) ?? [];
  }

  /** The slots, and all that they flow into. */
  after(slots: Iterable<Type>): Set<Type> {
    return closure(slots, this.next);
  }

  before(slots: Iterable<Type>): Set<Type> {
    return closure(slots, this.previous);
  }
}

function addTo(edges: Map<Type, Set<Type>>, from: Type, to: Type): void {
  edges.set(from, (edges.get(from) ?? new Set<Type>()).add(to));
}

function closure(slots: Iterable<Type>, edges: ReadonlyMap<Type, Set<Type>>): Set<Type> {
  const all = new Set(slots);
  for (const slot of all) for (const other of edges.get(slot) ?? []) all.add(other);
  return all;
}

/** Gives each `void *` the type of the pointers that it comes from or goes to. */
export function resolveVoidPointers(program: Program): void {
  const learn = (slot: Type, other: Type): boolean => {
    if (!isSlot(slot) || !isSlot(other) || other.to.kind === "void") return false;
    if (slot.kind !== "pointer" || slot.to.kind !== "void") return learn(slot.to, other.to);
    // A `void *` that is given its own address has no type to learn.
    for (let type: Type = other; isSlot(type); type = type.to) if (type === slot) return false;
    slot.to = other.to;
    return true;
  };
  const pairs = program.flows.map(({ from, to }) => [program.typeOf(from), to]);
  // Where a pointer comes from says more than where it goes.
  while (pairs.filter(([a, b]) => learn(b, a)).length > 0 || pairs.some(([a, b]) => learn(a, b)));
}

/** C's way to give nodes a common base: structs that start alike, and are told apart by that start. */
export function shareStart(a: RecordType, b: RecordType): boolean {
  const [first, other] = [a.fields?.[0], b.fields?.[0]];
  return !!first && first.name === other?.name && areAlike(first.type, other.type);
}

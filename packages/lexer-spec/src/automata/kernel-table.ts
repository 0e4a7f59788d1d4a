import { indexArray } from "@tsbison/core";
import { DEAD_STATE, type DfaStateId } from "./model.ts";

export function scramble(value: number): number {
  const mixed = Math.imul(value + 1, 0x9e3779b1);
  const again = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  return again ^ (again >>> 13);
}

export function withRoom<Numbers extends Int32Array>(array: Numbers, length: number): Numbers {
  if (length <= array.length) return array;
  const larger = new Int32Array(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger as Int32Array as Numbers;
}

/**
 * Numbers the DFA's states. Each is known by its kernel, the NFA states that the last character led
 * to, so that its ε-closure is taken once and never stored. Kernels are not sorted: their hash is a
 * sum, and two are compared through marks.
 */
export class KernelTable {
  count = 0;
  /** The length of all kernels together. */
  size = 0;
  private members: Int32Array = new Int32Array(256);
  private offsets: Int32Array = new Int32Array(64);
  private hashes: Int32Array = new Int32Array(64);
  private slots = indexArray<DfaStateId>(128).fill(-1);
  private readonly marks: Int32Array;
  private mark = 1;
  private pendingEnd = 0;
  private pendingHash = 0;

  constructor(nfaStateCount: number) {
    this.marks = new Int32Array(nfaStateCount);
  }

  kernelOf(state: DfaStateId): Int32Array {
    return this.members.subarray(this.offsets[state], this.offsets[state + 1]);
  }

  /** Adds to the kernel that is being gathered. */
  add(nfaState: number): void {
    if (this.marks[nfaState] === this.mark) return;
    this.marks[nfaState] = this.mark;
    if (this.pendingEnd === this.members.length) {
      this.members = withRoom(this.members, this.pendingEnd + 1);
    }
    this.members[this.pendingEnd++] = nfaState;
    this.pendingHash = (this.pendingHash + scramble(nfaState)) | 0;
  }

  /** The state of the gathered kernel, which is new if no earlier one was the same. */
  finish(): DfaStateId {
    const { slots } = this;
    let slot = this.pendingHash & (slots.length - 1);
    while (slots[slot] >= 0 && !this.isPending(slots[slot])) slot = (slot + 1) & (slots.length - 1);
    const state = slots[slot] >= 0 ? slots[slot] : this.keepPending(slot);
    this.pendingEnd = this.size;
    this.pendingHash = 0;
    this.mark++;
    return state;
  }

  private isPending(state: DfaStateId): boolean {
    if (this.hashes[state] !== this.pendingHash) return false;
    const { members, marks, mark } = this;
    const start = this.offsets[state];
    const end = this.offsets[state + 1];
    if (end - start !== this.pendingEnd - this.size) return false;
    for (let at = start; at < end; at++) if (marks[members[at]] !== mark) return false;
    return true;
  }

  private keepPending(slot: number): DfaStateId {
    const state = this.count++ as DfaStateId;
    this.offsets = withRoom(this.offsets, state + 2);
    this.hashes = withRoom(this.hashes, state + 1);
    this.offsets[state + 1] = this.size = this.pendingEnd;
    this.hashes[state] = this.pendingHash;
    this.slots[slot] = state;
    if (2 * this.count > this.slots.length) this.rehash();
    return state;
  }

  private rehash(): void {
    const slots = (this.slots = indexArray<DfaStateId>(4 * this.slots.length).fill(-1));
    for (let state = DEAD_STATE; state < this.count; state++) {
      let slot = this.hashes[state] & (slots.length - 1);
      while (slots[slot] >= 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = state;
    }
  }
}

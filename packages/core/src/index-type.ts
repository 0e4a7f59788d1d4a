declare const KIND: unique symbol;

/**
 * A number that indexes one kind of thing. It may be used as a number, but neither a plain number
 * nor an index of another kind fits it. Only the types know this: at run time it is a number.
 */
export type Index<Kind extends string> = number & { readonly [KIND]: Kind };

/** An `Int32Array` that holds indexes of one kind. */
export interface IndexArray<I extends number> extends Int32Array {
  [position: number]: I;
  [Symbol.iterator](): ArrayIterator<I>;
  slice(start?: number, end?: number): IndexArray<I> & Int32Array<ArrayBuffer>;
  subarray(start?: number, end?: number): IndexArray<I>;
}

/** Of so many zeros, or of these indexes. */
export function indexArray<I extends number>(contents: number | ArrayLike<I>): IndexArray<I> {
  return new Int32Array(contents as number) as Int32Array as IndexArray<I>;
}

/** The indexes from `start` up to but not including `end`. */
export function indexRange<I extends number = number>(start: number, end: number): I[] {
  return Array.from({ length: Math.max(0, end - start) }, (_, offset) => (start + offset) as I);
}

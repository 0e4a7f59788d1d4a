/** A place in an array. `p.value` is C's `*p`, and `p.plus(1)` is `p + 1`. */
export class Pointer<T> {
  readonly array: T[];
  readonly index: number;

  constructor(array: T[], index = 0) {
    this.array = array;
    this.index = index;
  }

  get value(): T {
    return this.array[this.index] as T;
  }

  set value(value: T) {
    this.array[this.index] = value;
  }

  plus(offset: number): Pointer<T> {
    return new Pointer(this.array, this.index + offset);
  }

  minus(other: Pointer<T>): number {
    if (this.array !== other.array) throw new RangeError("These point into different arrays");
    return this.index - other.index;
  }
}

/** A pointer to the first element, or null for null. */
export function startOf<T>(array: T[] | null): Pointer<T> | null {
  return array && new Pointer(array);
}

export function samePlace<T>(a: Pointer<T> | null, b: Pointer<T> | null): boolean {
  return a?.array === b?.array && a?.index === b?.index;
}

/** C's `&x`, given the ways to read and to write `x`. */
export function addressOf<T>(get: () => T, set: (value: T) => void): Pointer<T> {
  return new Pointer(Object.defineProperty<T[]>([], 0, { get, set }));
}

/** An array of `length` elements, of which those that are not given are made anew. */
export function arrayOf<T>(length: number, make: () => T, given: readonly T[] | null = []): T[] {
  return Array.from({ length }, (_, at) =>
    given && at < given.length ? (given[at] as T) : make(),
  );
}

/** Sorts the first `count` elements, and keeps the order of equal ones, as GNU's `qsort` does. */
export function qsort<T>(array: T[], count: number, compare: (a: T, b: T) => number): void {
  array.splice(0, count, ...array.slice(0, count).sort(compare));
}

/** C's `&object->field`. */
export function addressIn<T, Field extends keyof T>(object: T, field: Field): Pointer<T[Field]> {
  return new Pointer(object as never, field as never);
}

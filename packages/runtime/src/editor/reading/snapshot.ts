/** A variable that holds more values than this is not saved. */
export const YYMOST_SAVED = 4096;

/** The values of some variables, with the contents of all the objects that those lead to. */
export class YYSnapshot {
  readonly values: readonly unknown[];
  readonly contents: Map<object, unknown[]> = new Map();
  /** The same as one list, in which an object is known by the order in which it was met. */
  readonly outline: unknown[] = [];
  /** False if something may have a state that cannot be seen, as a closure or a class may. */
  isComplete: boolean = true;
  hasFunction: boolean = false;

  constructor(values: readonly unknown[]) {
    this.values = values;
    const numbers = new Map<unknown, number>();
    for (const value of values) {
      const met = this.walk(value, numbers);
      if (met) for (const [object, items] of met) this.contents.set(object, items);
      else this.isComplete = false;
    }
  }

  /** The objects that a value leads to; undefined if they are not ours to put back. */
  walk(root: unknown, numbers: Map<unknown, number>): [object, unknown[]][] | undefined {
    const { outline } = this;
    const met: [object, unknown[]][] = [];
    const values = [root];
    for (const value of values) {
      if (typeof value === "function") return void (this.hasFunction = true);
      if (typeof value !== "object" || value === null) outline.push(value);
      else if (numbers.has(value)) outline.push(YYSnapshot, numbers.get(value));
      else if (yytypeOf(value).startsWith("Weak")) this.isComplete = false;
      else {
        const items = yycontentsOf(value, YYMOST_SAVED - values.length);
        if (!items) return undefined;
        const prototype: unknown = Object.getPrototypeOf(value);
        if (yyisOfClass(value, prototype)) this.isComplete = false;
        numbers.set(value, numbers.size);
        outline.push(YYSnapshot, prototype, items.length);
        met.push([value, items]);
        for (const item of items) values.push(item);
      }
    }
    return met;
  }

  equals(other: YYSnapshot | undefined): boolean {
    return this === other || (other !== undefined && yyareSame(this.outline, other.outline));
  }

  restoreContents(): void {
    for (const [object, items] of this.contents) {
      const now = yycontentsOf(object, items.length);
      if (!now || !yyareSame(now, items)) yyrefill(object, items);
    }
  }
}

export function yyareSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}

/** Unlike `instanceof`, this also knows the objects of another frame. */
export function yytypeOf(object: object): string {
  return Object.prototype.toString.call(object).slice(8, -1);
}

export function yyisOfClass(object: object, prototype: unknown): boolean {
  return prototype !== null && object.constructor?.name !== yytypeOf(object);
}

/** Items, or keys and values in turn. Undefined for more than `room`, and for an unknown type. */
export function yycontentsOf(object: object, room: number): unknown[] | undefined {
  const type = yytypeOf(object);
  if (type === "RegExp") return [(object as RegExp).source, (object as RegExp).lastIndex];
  const { size, length = size } = object as { size: number; length?: number };
  if (type === "Object" || type === "Map") {
    const items: unknown[] = [];
    for (const [key, value] of type === "Map" ? (object as Map<0, 0>) : Object.entries(object)) {
      if (items.push(key, value) > room) return undefined;
    }
    return items;
  }
  const isList = type === "Set" || type.endsWith("Array");
  return isList && length <= room ? Array.from(object as unknown[]) : undefined;
}

export function yyrefill(object: object, items: readonly unknown[]): void {
  const type = yytypeOf(object);
  if (type === "RegExp") (object as RegExp).lastIndex = items[1] as number;
  else if (type === "Object") {
    for (const key of Object.keys(object)) Reflect.deleteProperty(object, key);
    for (let at = 0; at < items.length; at += 2) {
      Reflect.set(object, items[at] as string, items[at + 1]);
    }
  } else if (type === "Map") {
    const map = object as Map<unknown, unknown>;
    map.clear();
    for (let at = 0; at < items.length; at += 2) map.set(items[at], items[at + 1]);
  } else if (type === "Set") {
    const set = object as Set<unknown>;
    set.clear();
    for (const item of items) set.add(item);
  } else {
    if (type === "Array") (object as unknown[]).length = 0;
    Object.assign(object, items);
  }
}

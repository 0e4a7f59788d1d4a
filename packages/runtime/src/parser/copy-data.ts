/**
 * Actions change lists and nodes in place, so arrays, plain objects, maps and sets are copied at
 * any depth. What is frozen, or of another class, is shared.
 */
export function yycopyData<Data>(data: Data): Data {
  const copies = new Map<object, object>();
  const copyOf = (value: unknown): unknown => {
    if (Object.isFrozen(value)) return value;
    const kind: unknown = Object.getPrototypeOf(value);
    let copy = copies.get(value as object);
    if (kind === Object.prototype || kind === null) copy ??= Object.create(kind as object | null);
    else if (kind === Array.prototype) copy ??= [];
    else if (kind === Map.prototype) copy ??= new Map();
    else if (kind === Set.prototype) copy ??= new Set();
    if (copy) copies.set(value as object, copy);
    return copy ?? value;
  };
  const root = copyOf(data) as Data;
  for (const [value, copy] of copies) {
    if (copy instanceof Map) {
      for (const [key, each] of value as typeof copy) copy.set(copyOf(key), copyOf(each));
    } else if (copy instanceof Set) {
      for (const each of value as typeof copy) copy.add(copyOf(each));
    }
    for (const key of Reflect.ownKeys(value)) {
      const property = Object.getOwnPropertyDescriptor(value, key)!;
      if ("value" in property) property.value = copyOf(property.value);
      Object.defineProperty(copy, key, property);
    }
  }
  return root;
}

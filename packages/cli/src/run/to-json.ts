// JSON for any value that an action can make. It keeps its own stack, since a left-recursive
// grammar makes trees far deeper than `JSON.stringify` can follow.

type Task = string | { readonly value: unknown } | { readonly leave: object };

export function toJson(root: unknown): string {
  const parts: string[] = [];
  const ancestors = new Set<object>();
  const tasks: Task[] = [{ value: root }];
  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) {
    if (typeof task === "string") parts.push(task);
    else if ("leave" in task) ancestors.delete(task.leave);
    else {
      const value = unwrap(task.value);
      if (typeof value !== "object" || value === null) parts.push(scalarJson(value));
      else if (ancestors.has(value)) parts.push('"[Circular]"');
      else {
        ancestors.add(value);
        tasks.push({ leave: value });
        for (const part of partsOf(value).reverse()) tasks.push(part);
      }
    }
  }
  return parts.join("");
}

function unwrap(value: unknown): unknown {
  if (value instanceof RegExp) return String(value);
  const { toJSON } = (value ?? {}) as { toJSON?: unknown };
  return typeof toJSON === "function" ? toJSON.call(value) : value;
}

function scalarJson(value: unknown): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && !Number.isFinite(value)) return `"${value}"`;
  return JSON.stringify(value) ?? "null";
}

function partsOf(value: object): Task[] {
  const isTable = value instanceof Map && [...value.keys()].every((key) => typeof key === "string");
  if (!isTable && isList(value)) {
    const items = Array.from(value).flatMap((item, at) => [at ? "," : "", { value: item }]);
    return ["[", ...items, "]"];
  }
  const members = (isTable ? [...value] : Object.entries(value))
    .filter(([, member]) => !["undefined", "function", "symbol"].includes(typeof member))
    .flatMap(([key, member], at) => [`${at ? "," : ""}${JSON.stringify(key)}:`, { value: member }]);
  return ["{", ...members, "}"];
}

function isList(value: object): value is Iterable<unknown> {
  const isCollection = Array.isArray(value) || value instanceof Set || value instanceof Map;
  return isCollection || (ArrayBuffer.isView(value) && Symbol.iterator in value);
}

const DEEPEST = 4;
const MOST_MEMBERS = 50;

/** A value on one line, much as Node's console writes it. */
export function showValue(value: unknown, depth = 0): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function: ${value.name || "anonymous"}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Error || value instanceof RegExp || value instanceof Date)
    return String(value);
  const kind: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  if (depth > DEEPEST) return `[${kind}]`;

  const inner = (member: unknown): string => showValue(member, depth + 1);
  const listed = <Member>(members: Member[], show: (member: Member) => string): string => {
    const shown = members.slice(0, MOST_MEMBERS).map(show);
    if (members.length > MOST_MEMBERS) shown.push(`... ${members.length - MOST_MEMBERS} more`);
    return shown.length > 0 ? ` ${shown.join(", ")} ` : "";
  };
  if (Array.isArray(value)) return `[${listed(value, inner)}]`;
  if (value instanceof Set) return `Set {${listed([...value], inner)}}`;
  if (value instanceof Map)
    return `Map {${listed([...value], (pair) => pair.map(inner).join(" => "))}}`;
  const members = listed(
    Object.entries(value),
    ([key, member]) =>
      `${/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key)}: ${inner(member)}`,
  );
  return `${kind === "Object" ? "" : `${kind} `}{${members}}`;
}

/** The line that `console.log` writes, with its `%s` and `%d` filled in. */
export function showLogged([...values]: readonly unknown[]): string {
  const plain = (value: unknown): string => (typeof value === "string" ? value : showValue(value));
  if (typeof values[0] !== "string" || values.length === 1) return values.map(plain).join(" ");
  const line = String(values.shift()).replace(/%[sdifoO%]/g, (mark) => {
    if (mark === "%%") return "%";
    return values.length > 0 ? plain(values.shift()) : mark;
  });
  return [line, ...values.map(plain)].join(" ");
}

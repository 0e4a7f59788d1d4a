type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** An element on one line. Attributes that are undefined are left out. */
export function leaf(name: string, attributes: Attributes, text?: string): string {
  const tag = openTag(name, attributes);
  return text === undefined ? `${tag}/>` : `${tag}>${escape(text)}</${name}>`;
}

/** An element around others, or a single tag if there are none. */
export function parent(name: string, attributes: Attributes, children: readonly string[]): string {
  return children.length > 0 ? enclose(name, attributes, children) : leaf(name, attributes);
}

/** Two tags, each on its own line, around elements that may span lines. */
export function enclose(name: string, attributes: Attributes, children: readonly string[]): string {
  const opened = [`${openTag(name, attributes)}>`, ...children].join("\n");
  return `${opened.replace(/\n(?=[^\n])/g, "\n  ")}\n</${name}>`;
}

function openTag(name: string, attributes: Attributes): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    if (attributes[key] !== undefined) tag += ` ${key}="${escape(String(attributes[key]))}"`;
  }
  return tag;
}

const ENTITIES = new Map([
  ["&", "&amp;"],
  ["<", "&lt;"],
  [">", "&gt;"],
  ['"', "&quot;"],
  ["\t", "&#9;"],
  ["\n", "&#10;"],
  ["\r", "&#13;"],
]);

/** XML has no way to write the other control characters, so they are replaced. */
function escape(text: string): string {
  return text.replace(/[&<>"]|[^ -\uFFFD]/g, (character) => ENTITIES.get(character) ?? "\uFFFD");
}

import type { Pattern, ScannerSpec } from "@tsbison/lexer-spec";

/** Whether a match may start with a byte past ASCII, which as a `char` is negative. */
export function mayStartPastAscii(pattern: Pattern): boolean {
  if (pattern.kind === "set") return (pattern.set.at(-1) ?? 0) > 127;
  if ("item" in pattern) return mayStartPastAscii(pattern.item);
  const firstSure = pattern.items.findIndex((item) => !matches(item, ""));
  const leading = pattern.kind === "sequence" && firstSure >= 0 ? firstSure + 1 : Infinity;
  return pattern.items.slice(0, leading).some(mayStartPastAscii);
}

/** flex does not count the line breaks that only its default rule takes. */
export function matchesEveryLineBreak({ conditions, rules }: ScannerSpec): boolean {
  const plain = rules.filter((rule) => !rule.atLineStart && !rule.trailing);
  return conditions.every(({ id }) =>
    plain.some((rule) => rule.conditions.includes(id) && matches(rule.pattern, "\n")),
  );
}

function matches(pattern: Pattern, text: "" | "\n"): boolean {
  switch (pattern.kind) {
    case "set": {
      const { set } = pattern;
      return (
        text !== "" && set.some((first, at) => at % 2 === 0 && first <= 10 && set[at + 1] >= 10)
      );
    }
    case "group":
      return matches(pattern.item, text);
    case "choice":
      return pattern.items.some((item) => matches(item, text));
    case "repeat":
      return text === ""
        ? pattern.min === 0 || matches(pattern.item, "")
        : pattern.min <= 1 && matches(pattern.item, text);
    case "sequence": {
      const sure = pattern.items.filter((item) => !matches(item, ""));
      if (text === "") return sure.length === 0;
      return (
        sure.length <= 1 &&
        (sure.length === 1 ? sure : pattern.items).some((item) => matches(item, text))
      );
    }
  }
}

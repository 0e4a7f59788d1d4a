import type { Span } from "@tsbison/core";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import type { Reading } from "../reading.ts";
import type { DraftRule } from "../rules/draft-rules.ts";
import { fieldsOf } from "../shorthand/fields.ts";
import type { WrittenRules } from "../shorthand/written-rules.ts";

const OWN_FIELDS = new Map([
  ["kind", "its label"],
  ["start", "the offset at which it starts"],
  ["end", "the offset at which it ends"],
  ["location", "its lines and columns, under %locations"],
  ["__proto__", "its prototype"],
]);

/** What has been looked at, since forms are shared: rules, and the first name inside each form. */
interface Seen {
  readonly rules: Set<DraftRule>;
  readonly names: Map<SymbolEntry, Span | undefined>;
}

/** Checks each `#Label`, and the `[name]`s that are to be its fields. */
export function checkLabels(written: WrittenRules, reading: Reading): void {
  const seen: Seen = { rules: new Set(), names: new Map() };
  for (const rule of written.all) {
    if (rule.builds?.kind !== "node") continue;
    checkLabel(rule.label!, rule.builds.span, reading);
    checkFields(rule, written, reading);
    checkLostNames(rule, written, seen, reading);
  }
}

function checkLabel(label: string, span: Span, { diagnostics }: Reading): void {
  if (label === "Node") {
    diagnostics.error("invalid-label", span, "#Node is taken: Node is the type of all the nodes", {
      fix: { message: "give the label another name" },
    });
  } else if (!/^\p{Lu}/u.test(label)) {
    const text = `#${label[0].toUpperCase()}${label.slice(1)}`;
    diagnostics.error("invalid-label", span, "a label starts with a capital", {
      fix: /^#\p{Lu}/u.test(text)
        ? { message: `write ${text}; a comment starts with //`, edits: [{ span, text }] }
        : undefined,
    });
  }
}

function checkFields(rule: DraftRule, written: WrittenRules, reading: Reading): void {
  const { diagnostics, settings } = reading;
  const seen = new Map<string, Span>();
  for (const { name, places } of fieldsOf(rule, written.of)) {
    const span = places[0].rule.nameSpans![places[0].index]!;
    const [first, meaning] = [seen.get(name), OWN_FIELDS.get(name)];
    const fix = { message: "give the field another name" };
    if (meaning && (name !== "location" || settings.locations)) {
      const message = `a field cannot be named ${name}: a node's ${name} is ${meaning}`;
      diagnostics.error("reserved-field", span, message, { fix });
    } else if (first) {
      diagnostics.error("duplicate-field", span, `#${rule.label} has two fields named ${name}`, {
        notes: [{ message: "the other is here", span: first }],
        fix,
      });
    } else seen.set(name, span);
  }
}

/** Reports the names that stand in a labelled alternative, and yet are no fields of its node. */
function checkLostNames(
  rule: DraftRule,
  written: WrittenRules,
  seen: Seen,
  reading: Reading,
): void {
  const { diagnostics } = reading;
  if (seen.rules.has(rule)) return;
  seen.rules.add(rule);
  rule.rhs.forEach((entry, at) => {
    const rules = written.of(entry);
    const name = rule.names?.[at];
    if (name === undefined && rules.some(({ sharesNames }) => sharesNames)) {
      for (const each of rules) if (each.sharesNames) checkLostNames(each, written, seen, reading);
      return;
    }
    const span = nameIn(entry, written, seen);
    if (!span) return;
    if (name === undefined) {
      diagnostics.error(
        "unreachable-field",
        span,
        `a name inside ${entry.name} cannot be a field`,
        {
          fix: { message: `name the whole of it, as in ${entry.name}[items]` },
        },
      );
    } else {
      diagnostics.warn("unused-name", span, `this name is no field, as [${name}] names the whole`, {
        fix: { message: "delete it, or give its group a #Label" },
      });
    }
  });
}

function nameIn(entry: SymbolEntry, written: WrittenRules, seen: Seen): Span | undefined {
  if (!seen.names.has(entry)) {
    const { form } = entry;
    const open = form?.kind === "group" ? written.of(entry).filter((each) => each.sharesNames) : [];
    const inner = form?.kind === "library" ? form.arguments : open.flatMap(({ rhs }) => rhs);
    const spans = open.flatMap(({ nameSpans }) => nameSpans ?? []);
    seen.names.set(
      entry,
      [...spans, ...inner.map((each) => nameIn(each, written, seen))].find(Boolean),
    );
  }
  return seen.names.get(entry);
}

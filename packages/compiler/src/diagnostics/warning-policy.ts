import { nearestName, type WarningCategory } from "@tsbison/core";

export interface WarningPolicy {
  isEnabled(category: string, isImplied?: boolean): boolean;
  isError(category: string): boolean;
  /** A message for each flag that names no category. */
  readonly problems: readonly string[];
}

const FLAG = /^(no-)?(?:(error)(?:=(.*))?|(.*))$/s;
const GROUPS = ["all", "none", "everything"];
const BISON_NAMES = [
  ...GROUPS,
  ...`cex conflicts-rr conflicts-sr counterexamples dangling-alias deprecated empty-rule
    midrule-values other precedence yacc`.split(/\s+/),
];

/** Applies `-W` flags from left to right, as bison does. Each may be a list with commas. */
export function readWarningPolicy(
  flags: readonly string[],
  categories: readonly WarningCategory[],
): WarningPolicy {
  const defaults = new Map(categories.map(({ name, enabled }) => [name, enabled === "default"]));
  const enabled = new Map<string, boolean>();
  // What `error=X` and `no-error=X` say outranks a plain `error`, in whichever order they come.
  const errors = new Map<string, boolean>();
  let allAreErrors = false;
  const problems: string[] = [];

  for (const flag of flags.flatMap((list) => (list || "all").split(",")).filter(Boolean)) {
    const [, negation, error, errorName, plainName] = FLAG.exec(flag)!;
    const word: string | undefined = error ? errorName : plainName;
    if (word === undefined) {
      allAreErrors = !negation;
      continue;
    }
    const name = spellOut(word, categories);
    const members = membersOf(name, categories);
    if (members.length === 0) problems.push(describeUnknown(name, categories));
    const isOn = !negation !== (name === "none");
    for (const member of members) {
      if (error) errors.set(member.name, isOn);
      if (isOn || !error) enabled.set(member.name, isOn);
    }
  }
  return {
    isEnabled: (category, isImplied = false) =>
      enabled.get(category) ?? (isImplied || (defaults.get(category) ?? true)),
    isError: (category) => errors.get(category) ?? allAreErrors,
    problems,
  };
}

function membersOf(name: string, categories: readonly WarningCategory[]): WarningCategory[] {
  if (name === "all") return categories.filter(({ enabled }) => enabled !== "named");
  if (GROUPS.includes(name)) return [...categories];
  return categories.filter((each) => each.name === name);
}

/** Only bison's names may be cut short, so that a new category never makes an old flag ambiguous. */
function spellOut(word: string, categories: readonly WarningCategory[]): string {
  if (categories.some(({ name }) => name === word)) return word;
  const meanings = meaningsOf(word);
  return meanings.length === 1 ? meanings[0] : word;
}

function meaningsOf(word: string): string[] {
  const names = BISON_NAMES.filter((name) => word !== "" && name.startsWith(word));
  return [...new Set(names.map((name) => (name === "cex" ? "counterexamples" : name)))];
}

function describeUnknown(name: string, categories: readonly WarningCategory[]): string {
  const meanings = meaningsOf(name);
  if (meanings.length > 1) return `warning category "${name}" may be ${meanings.join(" or ")}`;
  const names = [...GROUPS, "error", ...categories.map((category) => category.name).sort()];
  const near = nearestName(name, names) ?? names.find((each) => name && each.startsWith(name));
  const help = near ? `did you mean "${near}"?` : `the choices are ${names.join(", ")}`;
  return `unknown warning category "${name}"; ${help}`;
}

import { data, partsOf, render, type Code, type Part } from "../code.ts";
import type { EmittedModule, ModuleKind } from "../model.ts";
import { classText, membersNamedOpenly } from "./class-text.ts";
import { Exchange } from "./exchange.ts";
import type { Member, Unit } from "./units.ts";
import { forEachWord, renameWords } from "./words.ts";

export interface ModulePlan {
  readonly kind: ModuleKind;
  /** Before the imports. */
  readonly head: Code;
  readonly units: readonly Unit[];
  /** After the units: the user's code, and the actions. */
  readonly body: Code;
  /** The units that it exports for good, whether its own or another module's. */
  readonly publicNames: readonly string[];
  /** More names for some of those, by `api.prefix`. */
  readonly aliases: ReadonlyMap<string, string>;
  /** What the user's code exports from it, which a unit of the same name must yield to. */
  readonly userExports: ReadonlySet<string>;
}

/** The globals that the runtime names, and that the user's code may hide. */
const GLOBALS = new Set(
  `Array ArrayBuffer Atomics Boolean Error InstanceType Int16Array Int32Array Iterable Iterator JSON
  Map Math Object Omit Partial Readonly ReadonlyMap Record Reflect Set SharedArrayBuffer String Symbol
  TypeError Uint16Array Uint8Array`.split(/\s+/),
);

interface Linked {
  readonly plan: ModulePlan;
  readonly units: ReadonlyMap<string, Unit>;
  readonly included: Map<Unit, { parts: Part[]; members: readonly Member[] }>;
  readonly seen: Set<string>;
}

/**
 * Makes modules of the units that are reachable from the public names and the user's code. A name
 * that the user also declares is changed wherever tsbison's own code has it.
 */
export function link(
  plans: readonly ModulePlan[],
  userNames: ReadonlySet<string>,
  exchange: Exchange,
): EmittedModule[] {
  const modules = plans.map((plan): Linked => ({
    plan,
    units: new Map(plan.units.map((unit) => [unit.name, unit])),
    included: new Map(),
    seen: new Set(),
  }));
  const renames = new Map<string, string>();
  for (const name of userNames) {
    const isOurs = name === "yy" || modules.some(({ units }) => units.has(name));
    if (isOurs) renames.set(name, `${/^[A-Z]/.test(name) ? "YY" : "yy"}_${name}`);
    else if (GLOBALS.has(name)) renames.set(name, `globalThis.${name}`);
  }
  const localName = (name: string): string => renames.get(name) ?? name;
  const exportsAs = ({ plan }: Linked, name: string): boolean =>
    plan.publicNames.includes(name) && !plan.userExports.has(name);

  const wantedMembers = new Set<string>();
  const namedOpenly = new Set<string>();
  const waitingMembers = new Map<string, [Linked, Member][]>();
  const keptMembers = new Map<Member, string>();
  const pending: [module: Linked, text: string, wantsMembers: boolean][] = [];

  const keepMember = (module: Linked, member: Member): void => {
    keptMembers.set(member, member.code());
    pending.push([module, keptMembers.get(member)!, true]);
  };
  const wantMember = (name: string): void => {
    if (wantedMembers.has(name)) return;
    wantedMembers.add(name);
    for (const [module, member] of waitingMembers.get(name) ?? []) keepMember(module, member);
  };
  const readLater = (module: Linked, piece: Code, wantsMembers: boolean = true): Part[] => {
    const parts = partsOf(piece);
    const own = parts.map(({ kind, text }) => (kind === "own" ? text : " "));
    pending.push([module, own.join(""), wantsMembers]);
    return parts;
  };
  const wantName = (module: Linked, name: string): void => {
    if (module.seen.has(name)) return;
    module.seen.add(name);
    const home = [module, ...modules].find(({ units }) => units.has(name));
    if (!home) return;
    const unit = home.units.get(name)!;
    if (home !== module) {
      const isExported = exportsAs(home, name);
      const [from, to] = [home.plan.kind, module.plan.kind];
      const local = localName(name);
      exchange.share({ from, to, local, exportedAs: isExported ? name : undefined, ...unit });
      return wantName(home, name);
    }
    const members = unit.members?.() ?? [];
    // Only the public Scanner promises the members of a class; other types merely describe some.
    const parts = readLater(module, unit.code(), !unit.isType || name === "Scanner");
    if (name === "Scanner") {
      for (const { text } of parts)
        forEachWord(
          text,
          () => {},
          (key) => namedOpenly.add(key),
        );
    }
    module.included.set(unit, { parts, members });
    for (const member of members) {
      const { name: key } = member;
      if (key === undefined || wantedMembers.has(key)) keepMember(module, member);
      else waitingMembers.set(key, [...(waitingMembers.get(key) ?? []), [module, member]]);
    }
  };

  const heads = modules.map((module) => readLater(module, module.plan.head));
  const bodies = modules.map((module) => readLater(module, module.plan.body));
  for (const module of modules) {
    for (const name of module.plan.publicNames) if (exportsAs(module, name)) wantName(module, name);
  }
  for (let next; (next = pending.pop());) {
    const [module, text, wantsMembers] = next;
    forEachWord(text, (name) => wantName(module, name), wantsMembers ? wantMember : () => {});
    membersNamedOpenly(text, namedOpenly);
  }

  return modules.map((module, index) => {
    const { kind, publicNames, aliases, units } = module.plan;
    const isInline = (name: string): boolean => exportsAs(module, name) && !renames.has(name);
    const declarations = units.flatMap((unit): Code[] => {
      const { parts, members } = module.included.get(unit) ?? {};
      if (!parts || !members) return [];
      const kept = members.flatMap((member) => {
        const text = keptMembers.get(member);
        return text === undefined ? [] : [{ ...member, text }];
      });
      const rest = unit.members ? classText(unit.name, kept, namedOpenly) : "";
      return [
        data(`\n${unit.comment ?? ""}${isInline(unit.name) ? "export " : ""}`),
        parts,
        rest,
        "\n",
      ];
    });
    for (const name of publicNames) {
      if (!exportsAs(module, name)) continue;
      const { isType } = [module, ...modules]
        .find(({ units }) => units.has(name))!
        .units.get(name)!;
      const names = isInline(name) && module.units.has(name) ? [] : [name];
      if (aliases.has(name)) names.push(aliases.get(name)!);
      for (const as of names) exchange.export(kind, localName(name), as, isType);
    }
    const parts = partsOf([
      heads[index],
      exchange.importsOf(kind),
      declarations,
      bodies[index],
      exchange.exportsOf(kind),
    ]);
    const renamed = parts.map((part) =>
      part.kind === "own" ? { ...part, text: renameWords(part.text, renames) } : part,
    );
    return { kind, ...render(renamed) };
  });
}

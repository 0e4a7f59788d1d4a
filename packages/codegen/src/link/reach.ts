import { forEachPart, unit as named, type Code } from "../code.ts";
import type { ModuleKind } from "../model.ts";
import type { Member, Statement, Unit } from "./units.ts";

export type FindUnit = (id: string) => Unit | undefined;

/** The units and members that some code names, and all that those name in turn. */
export class Reach {
  /** The statements of each unit that is reached. */
  readonly statements = new Map<Unit, readonly Statement[]>();
  readonly members = new Map<Member, readonly Code[]>();
  /** The units that each module's code names. */
  readonly named = new Map<ModuleKind, Set<Unit>>();
  /** By id. */
  readonly units = new Map<string, Unit>();
  private readonly findUnit: FindUnit;
  private readonly wantedMembers = new Set<string>();
  private readonly waiting = new Map<string, { module: ModuleKind; member: Member }[]>();
  private readonly unread: { module: ModuleKind; code: Code }[] = [];

  constructor(findUnit: FindUnit) {
    this.findUnit = findUnit;
  }

  follow(module: ModuleKind, piece: Code): void {
    this.unread.push({ module, code: piece });
    for (let next; (next = this.unread.pop());) {
      const user = next.module;
      forEachPart(next.code, (part) => {
        if (part.kind === "passage") {
          part.units?.forEach((id) => this.wantUnit(user, id));
          part.members?.forEach((key) => this.wantMember(key));
        } else if (part.kind === "unit") this.wantUnit(user, part.name);
        else if (part.kind === "member") this.wantMember(part.name);
      });
    }
  }

  private wantUnit(user: ModuleKind, id: string): void {
    const unit = this.units.get(id) ?? this.findUnit(id);
    if (!unit) throw new Error(`the ${user} module names ${id}, which no module has`);
    this.named.set(user, (this.named.get(user) ?? new Set()).add(unit));
    if (this.statements.has(unit)) return;
    this.units.set(id, unit);
    const { module } = unit;
    const statements = unit.statements();
    this.statements.set(unit, statements);
    this.unread.push({ module, code: [named(id), statements.map(({ code }) => code)] });
    for (const { members } of statements) members?.forEach((member) => this.offer(unit, member));
  }

  private offer({ id, module }: Unit, member: Member): void {
    const key = `${id}.${member.name}`;
    if (member.isAlwaysKept || this.wantedMembers.has(key)) this.keep(module, member);
    else this.waiting.set(key, (this.waiting.get(key) ?? []).concat({ module, member }));
  }

  private wantMember(key: string): void {
    if (this.wantedMembers.has(key)) return;
    this.wantedMembers.add(key);
    this.waiting.get(key)?.forEach(({ module, member }) => this.keep(module, member));
  }

  private keep(module: ModuleKind, member: Member): void {
    const code = member.code();
    this.members.set(member, code);
    this.unread.push({ module, code });
  }
}

import type { RuntimeMember } from "@tsbison/runtime";
import { forEachPart, type Code, type Part, type Passage } from "../code.ts";
import type { ModuleKind } from "../model.ts";
import type { Statement, Unit } from "./units.ts";

export type FindUnit = (id: string) => Unit | undefined;

interface Offer {
  readonly unit: Unit;
  readonly member: RuntimeMember;
}

/** The units and members that some code names, and all that those name in turn. */
export class Reach {
  /** By id. */
  readonly units = new Map<string, Unit>();
  /** The statements of each unit that is reached. */
  readonly statements = new Map<Unit, readonly Statement[]>();
  readonly members = new Map<RuntimeMember, Passage>();
  /** The units that each module's code names. */
  readonly named = new Map<ModuleKind, Set<Unit>>();
  readonly globals = new Set<string>();
  private readonly findUnit: FindUnit;
  private readonly wantedMembers = new Set<number>();
  private readonly waiting = new Map<number, Offer[]>();
  private readonly unread: { module: ModuleKind; code: Code }[] = [];

  constructor(findUnit: FindUnit) {
    this.findUnit = findUnit;
  }

  follow(module: ModuleKind, piece: Code): void {
    let user = module;
    const read = (part: Part): void => {
      if (part.kind === "passage") this.readPassage(user, part);
      else if (part.kind === "unit") this.wantUnit(user, part.name);
      else if (part.kind === "member") this.wantMember(part.member);
      else if (part.kind === "global") this.globals.add(part.name);
    };
    this.unread.push({ module, code: piece });
    for (let next; (next = this.unread.pop());) {
      user = next.module;
      forEachPart(next.code, read);
    }
  }

  private readPassage(user: ModuleKind, { names, members }: Passage): void {
    for (let at = 0; at < names.length; at++) {
      if (names[at].includes("/")) this.wantUnit(user, names[at]);
      else this.globals.add(names[at]);
    }
    for (let at = 0; at < members.length; at++) this.wantMember(members[at]);
  }

  private wantUnit(user: ModuleKind, id: string): void {
    const unit = this.units.get(id) ?? this.open(id);
    if (!unit) throw new Error(`the ${user} module names ${id}, which no module has`);
    this.namedBy(user).add(unit);
  }

  private namedBy(module: ModuleKind): Set<Unit> {
    return this.named.get(module) ?? this.named.set(module, new Set()).get(module)!;
  }

  private open(id: string): Unit | undefined {
    const unit = this.findUnit(id);
    if (!unit) return undefined;
    const statements = unit.statements();
    this.units.set(id, unit);
    this.statements.set(unit, statements);
    this.namedBy(unit.module).add(unit);
    statements.forEach(({ code, members }) => {
      this.unread.push({ module: unit.module, code });
      members?.forEach((member) => this.offer({ unit, member }));
    });
    return unit;
  }

  private offer(offer: Offer): void {
    const { number, isAlwaysKept } = offer.member;
    if (isAlwaysKept || this.wantedMembers.has(number)) this.keep(offer);
    else this.waiting.set(number, [offer].concat(this.waiting.get(number) ?? []));
  }

  private wantMember(number: number): void {
    if (this.wantedMembers.has(number)) return;
    this.wantedMembers.add(number);
    this.waiting.get(number)?.forEach((offer) => this.keep(offer));
  }

  private keep({ unit, member }: Offer): void {
    const code = unit.write!(member.code);
    this.members.set(member, code);
    this.unread.push({ module: unit.module, code });
  }
}

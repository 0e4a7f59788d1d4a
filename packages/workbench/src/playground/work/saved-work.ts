// Every project that the reader has changed is in the browser's storage, under a key of its own.
import { lastingKeys, load, save } from "../../ui/storage.ts";
import { isProject, type Project } from "../project.ts";

export interface Work {
  readonly id: string;
  readonly project: Project;
  /** False for files from a link, until the reader lets their actions run. */
  readonly isTrusted: boolean;
  /** Absent for an example or a link that is as it came. */
  readonly changedAt?: number;
}

/** Shared by the pages of one host, so that a page that is moved or written anew finds the work. */
const PREFIX = "tsbison work ";

/** What the storage has refused. It lasts only as long as the page. */
const refused = new Map<string, Work>();

export function newWork(project: Project, isTrusted: boolean): Work {
  return { id: Math.random().toString(36).slice(2), project, isTrusted };
}

export function isWork(value: unknown): value is Work {
  const { id, project, isTrusted } = Object(value);
  return typeof id === "string" && typeof isTrusted === "boolean" && isProject(project);
}

export function findWork(id: string): Work | undefined {
  const work = refused.get(id) ?? load("lasting", PREFIX + id);
  return isWork(work) ? work : undefined;
}

/** The latest first. */
export function allWork(): Work[] {
  const stored = lastingKeys(PREFIX).map((key) => key.slice(PREFIX.length));
  return [...new Set([...refused.keys(), ...stored])]
    .flatMap((id) => findWork(id) ?? [])
    .sort((one, other) => (other.changedAt ?? 0) - (one.changedAt ?? 0));
}

/** Gives the work as it is saved: as a copy, if another tab has changed it in the meantime. */
export function saveWork(work: Work): Work {
  const stored = findWork(work.id);
  const isOvertaken = stored !== undefined && stored.changedAt !== work.changedAt;
  const own = isOvertaken ? newWork(work.project, work.isTrusted) : work;
  const saved = { ...own, changedAt: Math.max(Date.now(), (work.changedAt ?? 0) + 1) };
  if (save("lasting", PREFIX + saved.id, saved)) refused.delete(saved.id);
  else refused.set(saved.id, saved);
  return saved;
}

export function deleteWork({ id }: Work): void {
  refused.delete(id);
  save("lasting", PREFIX + id, undefined);
}

export function isAllSaved(): boolean {
  return refused.size === 0;
}

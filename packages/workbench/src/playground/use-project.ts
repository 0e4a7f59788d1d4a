import { useEffect, useState } from "preact/hooks";
import { link, replaceRoute } from "../ui/route.ts";
import { isProject, type Project } from "./project.ts";
import { carriesFiles, projectIn } from "./share-link.ts";

export interface Session {
  readonly project: Project;
  /** False for files from a link, until the reader lets their actions run. */
  readonly isTrusted: boolean;
  /** Counts the projects that have been opened. */
  readonly opened: number;
  readonly hasBadLink?: boolean;
}

interface Changes {
  readonly edit: (changes: Partial<Project>) => void;
  readonly open: (project: Project, isTrusted: boolean) => void;
  readonly trust: () => void;
}

/** The files being edited. They outlast a reload, unless the page was written anew from others. */
export function useProject(first: Project): Session & Changes {
  const [session, setSession] = useState(
    () => restore(first) ?? { project: first, isTrusted: true, opened: 0 },
  );
  const open: Changes["open"] = (project, isTrusted) =>
    setSession(({ opened }) => ({ project, isTrusted, opened: opened + 1 }));
  useEffect(() => keep(first, session), [session]);
  useEffect(() => {
    const followLink = async (): Promise<void> => {
      if (!carriesFiles(location.hash)) return;
      const project = await projectIn(location.hash);
      if (project) open(project, false);
      else setSession((old) => ({ ...old, hasBadLink: true }));
      replaceRoute(link.stepper);
    };
    addEventListener("hashchange", followLink);
    void followLink();
    return () => removeEventListener("hashchange", followLink);
  }, []);
  return {
    ...session,
    open,
    edit: (changes) =>
      setSession((old) => ({ ...old, hasBadLink: false, project: { ...old.project, ...changes } })),
    trust: () => setSession((old) => ({ ...old, isTrusted: true })),
  };
}

const KEY = `tsbison ${location.pathname}`;

function keep(first: Project, { project, isTrusted }: Session): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ first, project, isTrusted }));
  } catch {
    // Storage is full or forbidden; the page works without it.
  }
}

function restore(first: Project): Session | undefined {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    if (JSON.stringify(kept.first) !== JSON.stringify(first) || !isProject(kept.project))
      return undefined;
    return { project: kept.project, isTrusted: kept.isTrusted === true, opened: 0 };
  } catch {
    return undefined;
  }
}

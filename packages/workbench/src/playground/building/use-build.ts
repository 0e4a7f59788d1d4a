import { useEffect, useMemo, useState } from "preact/hooks";
import { openPage, type Page } from "../../page/page.ts";
import type { Build } from "./build-project.ts";
import type { Project } from "../project.ts";
import type { BuildReply } from "./build-worker.ts";
import { buildSlot, packedTypeScript } from "./workers.ts";

const SECONDS = 30;
const TYPING_PAUSE = 200;

export interface Built extends Build {
  /** The files that it was made from. */
  readonly source: Project;
  readonly opened: number;
  /** Without `data`, the last version of these files that had some. */
  readonly page?: Page;
  /** Why the generator was stopped. */
  readonly failure?: string;
}

/** Generates in a worker whenever typing pauses. Absent until the project's first build ends. */
export function useBuild(project: Project, opened: number): { built?: Built; isBuilding: boolean } {
  const slot = useMemo(() => buildSlot<BuildReply>(SECONDS), []);
  const source = useMemo(
    () => ({ ...project }),
    [project.grammar, project.scanner, project.imported, opened],
  );
  const [latest, setLatest] = useState<Built | undefined>(undefined);
  // What was built from another project is never shown, or run on the trust given to this one.
  const built = latest?.opened === opened ? latest : undefined;
  useEffect(() => {
    const end = (build: Build, failure?: string): void =>
      setLatest((old) => {
        const stale = old?.opened === opened ? old.page : undefined;
        return {
          ...build,
          failure,
          source,
          opened,
          page: build.data ? openPage(build.data) : stale,
        };
      });
    const onFail = (failure: string): void => end({ diagnostics: [], modules: [] }, failure);
    let isWanted = true;
    const start = (typeScript?: Blob): void => {
      const onDone = (reply: BuildReply): void =>
        reply === "needs TypeScript" ? void packedTypeScript().then(start) : end(reply);
      if (isWanted) slot.start({ goal: "build", project: source, typeScript }, { onDone, onFail });
    };
    const timer = setTimeout(() => start(), built ? TYPING_PAUSE : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [source]);
  return { built, isBuilding: built?.source !== source };
}

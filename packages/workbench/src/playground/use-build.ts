import { useEffect, useMemo, useState } from "preact/hooks";
import { openPage, type Page } from "../page/page.ts";
import { WorkerSlot } from "../running/worker-slot.ts";
import type { Build } from "./build-project.ts";
import type { Project } from "./project.ts";
import type { Session } from "./use-project.ts";

/** The text of build-worker.ts as a bundle, put here by the build. */
declare const BUILD_WORKER: string;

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
export function useBuild({ project, opened }: Session): { built?: Built; isBuilding: boolean } {
  const slot = useMemo(() => new WorkerSlot<Project, Build>(BUILD_WORKER, SECONDS), []);
  const source = useMemo(() => ({ ...project }), [project.grammar, project.scanner, opened]);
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
    const timer = setTimeout(
      () => slot.start(source, { onDone: end, onFail }),
      built ? TYPING_PAUSE : 0,
    );
    return () => clearTimeout(timer);
  }, [source]);
  return { built, isBuilding: built?.source !== source };
}

import type { Diagnostic } from "@tsbison/compiler";
import { useEffect, useMemo, useState } from "preact/hooks";
import type { Built } from "./use-build.ts";
import { buildSlot, packedTypeScript } from "./workers.ts";

const SECONDS = 60;
/** The first run of the actions comes first. */
const HEAD_START = 250;

export interface Types {
  readonly diagnostics: readonly Diagnostic[];
  /** Why the check was stopped. */
  readonly failure?: string;
}

const NOTHING_TO_CHECK: Types = { diagnostics: [] };

/** What TypeScript says of the build's files. Absent until it has answered. */
export function useTypes(built: Built | undefined): Types | undefined {
  const slot = useMemo(() => buildSlot<Diagnostic[]>(SECONDS), []);
  const [checked, setChecked] = useState<{ built: Built; types: Types } | undefined>(undefined);
  // A check that is overtaken runs to its end, since a new worker would have to load TypeScript again.
  const [isChecking, setChecking] = useState(false);
  const isWanted = built?.plain !== undefined && !built.isPartial;
  useEffect(() => {
    if (!isWanted || isChecking || checked?.built === built) return undefined;
    const end = (types: Types): void => {
      setChecked({ built, types });
      setChecking(false);
    };
    const check = async (): Promise<void> => {
      setChecking(true);
      slot.start(
        { goal: "types", project: built.source, typeScript: await packedTypeScript() },
        {
          onDone: (diagnostics) => end({ diagnostics }),
          onFail: (failure) => end({ diagnostics: [], failure }),
        },
      );
    };
    const timer = setTimeout(check, checked ? 0 : HEAD_START);
    return () => clearTimeout(timer);
  }, [built, isChecking]);
  if (!isWanted) return built && NOTHING_TO_CHECK;
  return checked?.built === built ? checked.types : undefined;
}

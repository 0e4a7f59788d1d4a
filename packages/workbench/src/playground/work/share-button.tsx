import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "../../ui/controls.tsx";
import type { Project } from "../project.ts";
import { linkTo } from "./share-link.ts";

/** Copies the link, and shows it too: not every page may write to the clipboard. */
export function ShareButton({ project }: { project: Project }): VNode {
  const [shared, setShared] = useState<{ url: string; isCopied: boolean } | undefined>(undefined);
  useEffect(() => setShared(undefined), [project]);
  const share = async (): Promise<void> => {
    const url = await linkTo(project);
    const isCopied = await navigator.clipboard?.writeText(url).then(
      () => true,
      () => false,
    );
    setShared({ url, isCopied });
  };
  return (
    <div class="share">
      <button class="button" onClick={share}>
        <Icon name="link" /> <span class="button-label">Share</span>
      </button>
      {shared && (
        <div class="popover" onKeyDown={({ key }) => key === "Escape" && setShared(undefined)}>
          <p>
            {shared.isCopied ? "Copied. The link" : "Copy this link. It"} carries the files and the
            input.
          </p>
          <input
            type="search"
            class="filter"
            aria-label="Link"
            readOnly
            value={shared.url}
            ref={selectAll}
            onBlur={() => setShared(undefined)}
          />
        </div>
      )}
    </div>
  );
}

function selectAll(input: HTMLInputElement | null): void {
  input?.focus();
  input?.select();
}

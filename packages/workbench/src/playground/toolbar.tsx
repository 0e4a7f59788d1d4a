import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "../ui/controls.tsx";
import type { Example, Project } from "./project.ts";
import { linkTo } from "./share-link.ts";

export function ExampleMenu({
  examples,
  onOpen,
}: {
  examples: readonly Example[];
  onOpen: (project: Project) => void;
}): VNode {
  const onChange = ({ currentTarget: menu }: { currentTarget: HTMLSelectElement }): void => {
    onOpen(examples[menu.selectedIndex - 1].project);
    menu.selectedIndex = 0;
    menu.blur();
  };
  return (
    <select class="examples" aria-label="Examples" onChange={onChange}>
      <option hidden>Examples</option>
      {examples.map(({ name }) => (
        <option>{name}</option>
      ))}
    </select>
  );
}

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
        <Icon name="link" /> Share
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

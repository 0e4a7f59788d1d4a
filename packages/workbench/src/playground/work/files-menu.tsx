import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon, IconButton } from "../../ui/controls.tsx";
import { shorten, visible } from "../../ui/text.ts";
import { NEW_PROJECT, titleOf } from "../project.ts";
import { allWork, deleteWork, newWork, type Work } from "./saved-work.ts";
import { downloadAll, readFiles, Unreadable, withFiles } from "./transfer.ts";
import type { Session } from "./use-session.ts";

export function FilesMenu({ session, input }: { session: Session; input: string }): VNode {
  const [works, setWorks] = useState<Work[] | undefined>(undefined);
  const [menu, chooser] = [
    useRef<HTMLDivElement | null>(null),
    useRef<HTMLInputElement | null>(null),
  ];
  const closing = (command: () => void) => (): void => {
    setWorks(undefined);
    command();
  };
  const openFiles = async (files: FileList | null | undefined): Promise<void> => {
    try {
      if (files?.length) session.open(withFiles(session.work, await readFiles([...files])));
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      session.refuse(`${error.message} Nothing was opened.`);
    }
  };
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const takeFiles = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") void openFiles(event.dataTransfer.files);
    };
    addEventListener("dragover", takeFiles, options);
    addEventListener("drop", takeFiles, options);
    addEventListener("keydown", ({ key }) => key === "Escape" && setWorks(undefined), options);
    addEventListener(
      "pointerdown",
      ({ target }) => menu.current!.contains(target as Node) || setWorks(undefined),
      options,
    );
    return () => listening.abort();
  });
  const remove = (work: Work): void => {
    if (!confirm(`Delete ${titleOf(work.project)} from this browser for good?`)) return;
    deleteWork(work);
    if (session.setAside?.id === work.id) session.dismiss();
    setWorks(allWork());
  };
  const row = (work: Work): VNode => {
    const isOpen = work.id === session.work.id;
    const when = new Date(work.changedAt!).toLocaleString(undefined, {
      dateStyle: "medium",
      timeStyle: "short",
    });
    return (
      <li key={work.id}>
        <button
          class="grow two-lines"
          disabled={isOpen}
          onClick={closing(() => session.open(work))}
        >
          <code>{titleOf(work.project)}</code>
          <span class="faint">
            {when} · {visible(shorten(work.project.input ?? "", 40)) || "no input"}
          </span>
        </button>
        {isOpen ? (
          <span class="badge">open</span>
        ) : (
          <IconButton
            icon="delete"
            label={`Delete ${titleOf(work.project)}`}
            class="quiet"
            onClick={() => remove(work)}
          />
        )}
      </li>
    );
  };
  return (
    <div class="files-menu" ref={menu}>
      <button
        class="button"
        aria-expanded={!!works}
        onClick={() => setWorks(works ? undefined : allWork())}
      >
        <Icon name="folder" /> <span class="button-label">Files</span>
      </button>
      <input
        type="file"
        multiple
        hidden
        ref={chooser}
        onChange={async ({ currentTarget }) => {
          await openFiles(currentTarget.files);
          currentTarget.value = "";
        }}
      />
      {works && (
        <div class="popover">
          <div class="popover-commands">
            <button
              class="button"
              onClick={closing(() => session.open(newWork(NEW_PROJECT, true)))}
            >
              New
            </button>
            <button class="button" onClick={closing(() => chooser.current!.click())}>
              Open…
            </button>
            <button
              class="button"
              onClick={closing(() => downloadAll(session.work.project, input))}
            >
              Download all
            </button>
          </div>
          <h2>Your work in this browser</h2>
          {works.length === 0 && <p class="faint">Whatever you change is kept here.</p>}
          <ul aria-label="Your work">{works.map(row)}</ul>
        </div>
      )}
    </div>
  );
}

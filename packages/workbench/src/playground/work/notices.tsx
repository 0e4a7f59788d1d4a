import type { VNode } from "preact";
import { IconButton } from "../../ui/controls.tsx";
import { titleOf } from "../project.ts";
import { findWork, isAllSaved } from "./saved-work.ts";
import type { Session } from "./use-session.ts";

/** What the reader must know of the files that are open, and of those that were. */
export function WorkNotices({ session }: { session: Session }): VNode {
  const { work, setAside, refusal } = session;
  const dismiss = (
    <IconButton icon="close" label="Dismiss" class="quiet" onClick={session.dismiss} />
  );
  return (
    <>
      {!isAllSaved() && (
        <p class="notice bad">
          The browser's storage is full or turned off, so your work will not outlast this tab.
          Download it, under Files.
        </p>
      )}
      {refusal && (
        <p class="notice bad">
          <span class="notice-text">{refusal}</span>
          {dismiss}
        </p>
      )}
      {setAside && (
        <p class="notice">
          <span class="notice-text">
            Your work on {titleOf(setAside.project)} is kept, under Files.
          </span>
          <button class="button" onClick={() => session.open(findWork(setAside.id) ?? setAside)}>
            Back to it
          </button>
          {dismiss}
        </p>
      )}
      {!work.isTrusted && (
        <p class="notice warning">
          These files came from a link. Their actions are code, and do not run until you say so.
          <button class="button" onClick={session.trust}>
            Run the actions
          </button>
        </p>
      )}
    </>
  );
}

import { useLayoutEffect } from "preact/hooks";

const TAKES_TEXT = "textarea, input[type=search], input[type=text], [contenteditable], dialog";

/** The control that the reader reached with Tab, and so means to work with the keys. */
let tabbedTo: EventTarget | null = null;
let isTabbing = false;

function followFocus(): void {
  addEventListener("keydown", ({ key }) => (isTabbing = key === "Tab"), true);
  addEventListener("focusin", ({ target }) => (tabbedTo = isTabbing ? target : null), true);
  addEventListener("pointerdown", () => ([isTabbing, tabbedTo] = [false, null]), true);
}

followFocus();

function ownsKey(target: HTMLElement, key: string): boolean {
  if (target.closest(TAKES_TEXT)) return true;
  if (target !== tabbedTo) return false;
  return target.matches(key === " " ? "select, button, summary, input[type=checkbox]" : "select");
}

/** Keys for the whole page. A control that was only clicked does not keep them. */
export function useKeys(commands: Record<string, () => void>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, altKey, ctrlKey, metaKey } = event;
      const target = event.target as HTMLElement;
      if (!Object.hasOwn(commands, key) || altKey || ctrlKey || metaKey) return;
      if (ownsKey(target, key)) return;
      event.preventDefault();
      // Some browsers press a button when Space comes up, whatever happened as it went down.
      if (target !== tabbedTo) target.blur();
      commands[key]();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}

// Each entry of the browser's history has its own filters, switches and scroll positions, so that
// Back and a reload show a view as it was left.
import { useLayoutEffect, useState } from "preact/hooks";
import { keyOfPage, load, save } from "./storage.ts";

interface Visit {
  readonly values: Record<string, unknown>;
  /** By the path from `main` to the box that scrolls. */
  readonly scrolls: Record<string, [left: number, top: number]>;
}

const KEY = keyOfPage("visits");
const MOST_VISITS = 100;
/** A view is measured and laid out over a few frames, and may scroll itself in each. */
const SETTLING_FRAMES = 6;

const visits = new Map(Object.entries((load("tab", KEY) ?? {}) as Record<string, Visit>));
const listeners = new Set<() => void>();
let visit: Visit = { values: {}, scrolls: {} };
let framesToSettle = 0;
let isSettling = false;

/** A new entry starts with the values of the one before: a filter outlasts a click in its list. */
function enterVisit(): void {
  const id: string = history.state?.visit ?? `visit ${Math.random()}`;
  if (history.state?.visit !== id) history.replaceState({ visit: id }, "");
  const known = visits.get(id);
  if (known === visit) return;
  visit = known ?? { values: { ...visit.values }, scrolls: {} };
  visits.delete(id);
  visits.set(id, visit);
  if (!known) return stopRestoring();
  for (const listener of listeners) listener();
  restoreScrolls();
}

function pathOf(box: Element): string | undefined {
  const steps: number[] = [];
  for (; !box.matches("main"); box = box.parentElement) {
    if (!box.parentElement) return undefined;
    steps.unshift([...box.parentElement.children].indexOf(box));
  }
  return steps.map((index) => `>:nth-child(${index + 1})`).join("");
}

function noteScroll({ target }: Event): void {
  const path = target instanceof Element && !isSettling ? pathOf(target) : undefined;
  const { scrollLeft, scrollTop } = target as Element;
  if (path !== undefined) visit.scrolls[path] = [scrollLeft, scrollTop];
}

function restoreScrolls(): void {
  framesToSettle = SETTLING_FRAMES;
  const restore = (): void => {
    if (framesToSettle <= 0) return void (isSettling = false);
    for (const [path, [left, top]] of Object.entries(visit.scrolls)) {
      document.querySelector(`main${path}`)?.scrollTo(left, top);
    }
    if (!document.querySelector("[aria-busy=true]")) framesToSettle--;
    requestAnimationFrame(restore);
  };
  if (!isSettling) requestAnimationFrame(restore);
  isSettling = true;
}

function stopRestoring(): void {
  framesToSettle = 0;
}

/** To be called before the page is first drawn. */
export function keepVisits(): void {
  enterVisit();
  addEventListener("popstate", enterVisit);
  addEventListener("scroll", noteScroll, { capture: true, passive: true });
  for (const input of ["wheel", "pointerdown", "keydown"]) {
    addEventListener(input, stopRestoring, { capture: true, passive: true });
  }
  addEventListener("pagehide", () =>
    save("tab", KEY, Object.fromEntries([...visits].slice(-MOST_VISITS))),
  );
}

/** `useState` for a value that JSON can hold, under a name that is the page's only one. */
export function useKept<Value>(name: string, first: Value): [Value, (value: Value) => void] {
  const [, redraw] = useState({});
  useLayoutEffect(() => {
    const listener = (): void => redraw({});
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
  const set = (value: Value): void => {
    visit.values[name] = value;
    redraw({});
  };
  return [(visit.values[name] as Value | undefined) ?? first, set];
}

/** What one grammar's views kept means nothing to another's. */
export function forgetKept(): void {
  for (const { values, scrolls } of visits.values()) {
    for (const record of [values, scrolls]) for (const key in record) delete record[key];
  }
  for (const listener of listeners) listener();
}

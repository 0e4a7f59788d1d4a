import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** The part of a scrolling element's content that is in view, kept up to date. */
export function useScrollBox(): [RefObject<HTMLDivElement | null>, Box] {
  const ref = useRef<HTMLDivElement | null>(null);
  const [box, setBox] = useState<Box>({ left: 0, top: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current!;
    const measure = (): void => {
      const {
        scrollLeft: left,
        scrollTop: top,
        clientWidth: width,
        clientHeight: height,
      } = element;
      setBox({ left, top, width, height });
    };
    // Drawing inside the observer's own callback could resize the element again.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    element.addEventListener("scroll", measure, { passive: true });
    measure();
    return () => observer.disconnect();
  }, []);
  return [ref, box];
}

/** Scrolls a part of the content to the middle, unless it is in view. `inset` is hidden by headers. */
export function reveal(element: HTMLElement, part: Box, inset = { left: 0, top: 0 }): void {
  const along = (scroll: number, size: number, start: number, length: number): number =>
    start >= scroll && start + length <= scroll + size
      ? scroll
      : start - Math.max(0, size - length) / 2;
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = element;
  element.scrollTo(
    along(scrollLeft, clientWidth - inset.left, part.left - inset.left, part.width),
    along(scrollTop, clientHeight - inset.top, part.top - inset.top, part.height),
  );
}

/** Scrolls only the boxes within the element's panel, so that nothing moves under the mouse. */
export function revealElement(element: Element | null): void {
  const panel = element?.closest(".panel");
  if (!element || !panel) return;
  for (let box = element.parentElement!; box !== panel; box = box.parentElement!) {
    const [inner, outer] = [element.getBoundingClientRect(), box.getBoundingClientRect()];
    if (outer.width === 0) continue;
    // Large text zooms the page, and so the rectangles, but not the scroll positions.
    const zoom = outer.width / box.offsetWidth;
    reveal(box, {
      left: box.scrollLeft + (inner.left - outer.left) / zoom,
      top: box.scrollTop + (inner.top - outer.top) / zoom,
      width: inner.width / zoom,
      height: inner.height / zoom,
    });
  }
}

/** Keeps the end of a growing row or column in view. */
export function useScrolledToEnd(
  content: unknown,
  along: "row" | "column" = "column",
): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => {
    const element = ref.current!;
    element[along === "row" ? "scrollLeft" : "scrollTop"] =
      element[along === "row" ? "scrollWidth" : "scrollHeight"];
  }, [content]);
  return ref;
}

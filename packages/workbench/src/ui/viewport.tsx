import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { IconButton } from "./controls.tsx";
import { useKept } from "./kept.ts";
import { reveal, useScrollBox, type Box } from "./use-scroll-box.ts";

interface Props {
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** The part of the drawing to keep in view. */
  readonly focus?: Box;
  readonly children: ComponentChildren;
}

/** Unless the reader zooms, a drawing shrinks to fit only as long as its text stays legible. */
const LEGIBLE = { least: 0.8, most: 1.25 };
/** Seeing all of it is worth slightly smaller text. */
const NEARLY_FITS = 0.68;
const ZOOM = { least: 0.05, most: 3, step: 1.25 };
const FOCUS_MARGIN = 24;

function clamp(value: number, { least, most }: { least: number; most: number }): number {
  return Math.min(most, Math.max(least, value));
}

/** A drawing that can be scrolled, dragged and zoomed. */
export function Viewport({ label, width, height, focus, children }: Props): VNode {
  const [ref, box] = useScrollBox();
  const [zoom, setZoom] = useKept<number | "fit" | undefined>(`zoom of ${label}`, undefined);
  const fit = Math.min((box.width - 1) / width, (box.height - 1) / height, LEGIBLE.most);
  const scale =
    zoom === undefined
      ? fit >= NEARLY_FITS
        ? fit
        : LEGIBLE.least
      : clamp(zoom === "fit" ? fit : zoom, ZOOM);

  useLayoutEffect(() => {
    if (!focus) return;
    reveal(ref.current!, {
      left: focus.left * scale - FOCUS_MARGIN,
      top: focus.top * scale - FOCUS_MARGIN,
      width: focus.width * scale + 2 * FOCUS_MARGIN,
      height: focus.height * scale + 2 * FOCUS_MARGIN,
    });
  }, [focus?.left, focus?.top, scale, width, height, box.width, box.height]);

  const drag = ({ buttons, pointerType, movementX, movementY }: PointerEvent): void => {
    if (buttons === 1 && pointerType === "mouse") ref.current?.scrollBy(-movementX, -movementY);
  };
  const pinch = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    setZoom(scale * Math.exp(-event.deltaY / 300));
  };
  return (
    <div class="viewport">
      <div ref={ref} class="viewport-scroll" tabIndex={0} onPointerMove={drag} onWheel={pinch}>
        <svg
          class="diagram"
          role="group"
          aria-label={label}
          viewBox={`0 0 ${width} ${height}`}
          width={width * scale}
          height={height * scale}
        >
          {children}
        </svg>
      </div>
      <div class="viewport-tools">
        <IconButton icon="zoomOut" label="Zoom out" onClick={() => setZoom(scale / ZOOM.step)} />
        <IconButton icon="zoomIn" label="Zoom in" onClick={() => setZoom(scale * ZOOM.step)} />
        <IconButton
          icon="fit"
          label="Fit"
          onClick={() => setZoom(zoom === "fit" ? undefined : "fit")}
        />
      </div>
    </div>
  );
}

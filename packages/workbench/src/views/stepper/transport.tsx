import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { IconButton, Select } from "../../ui/controls.tsx";
import { useKeys } from "../../ui/use-keys.ts";

const SPEEDS = [1, 2, 5, 20];
const MOST_MARKS = 100;

interface Props {
  readonly at: number;
  readonly frames: readonly { readonly step: { readonly kind: string } }[];
  readonly conflicts: ReadonlyMap<number, unknown>;
  readonly speed: number;
  readonly goTo: (frame: number) => void;
  readonly onSpeed: (speed: number) => void;
  readonly children: ComponentChildren;
}

export function Transport(props: Props): VNode {
  const { at, frames, conflicts, speed, goTo, onSpeed, children } = props;
  const last = frames.length - 1;
  const [isPlaying, setPlaying] = useState(false);
  // A deferred effect would cancel a key that is pressed just after new steps arrive.
  useLayoutEffect(() => setPlaying(false), [frames]);
  useEffect(() => {
    if (at === last) setPlaying(false);
    const timer = isPlaying && at < last ? setTimeout(goTo, 1000 / speed, at + 1) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, at, speed]);

  const jump = (frame: number) => (): void => {
    setPlaying(false);
    goTo(frame);
  };
  const togglePlay = (): void => {
    if (!isPlaying && at === last) goTo(0);
    setPlaying(!isPlaying);
  };
  useKeys({
    Home: jump(0),
    ArrowLeft: jump(at - 1),
    " ": togglePlay,
    ArrowRight: jump(at + 1),
    End: jump(last),
  });

  const errors = useMemo(
    () =>
      frames
        .flatMap(({ step }, frame) => (step.kind === "error" ? frame : []))
        .slice(0, MOST_MARKS),
    [frames],
  );
  return (
    <div class="transport">
      <div class="button-group">
        <IconButton icon="first" label="First step" shortcut="Home" onClick={jump(0)} />
        <IconButton icon="back" label="Step back" shortcut="←" onClick={jump(at - 1)} />
        <IconButton
          icon={isPlaying ? "pause" : "play"}
          label={isPlaying ? "Pause" : "Play"}
          shortcut="Space"
          class="primary"
          onClick={togglePlay}
        />
        <IconButton icon="forward" label="Step forward" shortcut="→" onClick={jump(at + 1)} />
        <IconButton icon="last" label="Last step" shortcut="End" onClick={jump(last)} />
      </div>
      <div class="slider" style={{ "--done": at / (last || 1) }}>
        {errors.map((frame) => (
          <i class="error-mark" style={{ "--at": frame / last }} />
        ))}
        {[...conflicts.keys()].slice(0, MOST_MARKS).map((frame) => (
          <i class="error-mark conflict-mark" style={{ "--at": frame / last }} />
        ))}
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={at}
          onInput={(event) => jump(event.currentTarget.valueAsNumber)()}
        />
      </div>
      <span class="step-count" style={{ "--digits": String(last).length }}>
        {at} / {last}
      </span>
      <div class="transport-choices">
        <Select
          label="Speed"
          options={SPEEDS.map((each) => `${each}/s`)}
          selected={SPEEDS.indexOf(speed)}
          onSelect={(index) => onSpeed(SPEEDS[index])}
        />
        {children}
      </div>
    </div>
  );
}

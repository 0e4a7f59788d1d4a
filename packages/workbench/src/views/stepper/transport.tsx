import type { ComponentChildren, VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { Frame } from "../../stepping/timeline.ts";
import { IconButton, Select } from "../../ui/controls.tsx";

const SPEEDS = [1, 2, 5, 20];
const MOST_ERROR_MARKS = 100;
/** Where the keys already mean something. */
const TAKES_KEYS = "textarea, select, input[type=search], [contenteditable]";

interface Props {
  readonly at: number;
  readonly frames: readonly Frame[];
  readonly speed: number;
  readonly goTo: (frame: number) => void;
  readonly onSpeed: (speed: number) => void;
  readonly children: ComponentChildren;
}

export function Transport({ at, frames, speed, goTo, onSpeed, children }: Props): VNode {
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
        .slice(0, MOST_ERROR_MARKS),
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
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={at}
          onInput={(event) => jump(event.currentTarget.valueAsNumber)()}
        />
      </div>
      <span class="step-count">
        {at} / {last}
      </span>
      <Select
        label="Speed"
        options={SPEEDS.map((each) => `${each}/s`)}
        selected={SPEEDS.indexOf(speed)}
        onSelect={(index) => onSpeed(SPEEDS[index])}
      />
      {children}
    </div>
  );
}

function useKeys(commands: Record<string, () => void>): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, altKey, ctrlKey, metaKey } = event;
      const target = event.target as Element;
      const isPressed = key === " " && target.matches("button, input[type=checkbox]");
      if (!Object.hasOwn(commands, key) || altKey || ctrlKey || metaKey) return;
      if (isPressed || target.closest(TAKES_KEYS)) return;
      event.preventDefault();
      commands[key]();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  });
}

import type { Text } from "@tsbison/report/figures";
import type { ComponentChildren, VNode } from "preact";
import { useKept } from "../../ui/kept.ts";
import { Transport } from "../stepper/transport.tsx";
import type { Linker } from "./places.ts";
import { Words } from "./words.tsx";

/** What one step does, in a word and in a sentence. */
export interface Telling {
  readonly verb: string;
  /** The class that colours the verb. */
  readonly hue?: string;
  readonly sentence: Text;
}

interface Props {
  readonly frames: readonly { readonly step: { readonly kind: string } }[];
  readonly conflicts?: ReadonlyMap<number, unknown>;
  readonly at: number;
  readonly goTo: (frame: number) => void;
  readonly telling: Telling;
  readonly linker?: Linker;
  readonly children?: ComponentChildren;
}

export function Controls(props: Props): VNode {
  const { frames, conflicts = new Map(), at, goTo, telling, linker, children } = props;
  const [speed, setSpeed] = useKept("theory speed", 2);
  const within = (frame: number): void => goTo(Math.max(0, Math.min(frame, frames.length - 1)));
  return (
    <section class="panel controls">
      <Transport {...{ frames, conflicts, at, speed }} goTo={within} onSpeed={setSpeed}>
        {children}
      </Transport>
      <div class="narration" aria-live="polite">
        <span class={`verb pill ${telling.hue ?? ""}`}>{telling.verb}</span>{" "}
        <p>
          <Words text={telling.sentence} linker={linker} />
        </p>
      </div>
    </section>
  );
}

import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import { IconButton, Panel } from "../../ui/controls.tsx";

interface Props {
  readonly area: string;
  readonly title: string;
  readonly note?: ComponentChildren;
  readonly tools?: ComponentChildren;
  readonly children?: ComponentChildren;
}

/** A panel that can take the place of its neighbours, as for a lecture. The controls stay. */
export function FigurePanel({ tools, ...props }: Props): VNode {
  const [isEnlarged, setEnlarged] = useState(false);
  const button = (
    <IconButton
      icon={isEnlarged ? "shrink" : "enlarge"}
      label={isEnlarged ? "Show the other panels" : "Enlarge this panel"}
      class={isEnlarged ? "quiet enlarged" : "quiet"}
      onClick={() => setEnlarged(!isEnlarged)}
    />
  );
  return <Panel {...props} tools={[tools, button]} />;
}

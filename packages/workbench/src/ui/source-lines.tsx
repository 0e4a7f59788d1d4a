import { createContext, type ComponentChildren, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { SourceLine } from "../running/protocol.ts";

/** Takes the reader to a line, on a page that has editors. */
export const ShowLine = createContext<((line: SourceLine) => void) | undefined>(undefined);

/** Where the program threw or was stopped, and the calls that led there. */
export function SourceLines({ places = [] }: { places?: readonly SourceLine[] }): VNode | null {
  const show = useContext(ShowLine);
  if (places.length === 0) return null;
  return (
    <span class="source-lines">
      {places.map((place, at) => {
        const text = `${place.file}:${place.line}`;
        return (
          <>
            {at === 0 ? "At " : ", called from "}
            {show ? (
              <button onClick={() => show(place)}>
                <u>{text}</u>
              </button>
            ) : (
              text
            )}
          </>
        );
      })}
    </span>
  );
}

export function Stopped(props: {
  places?: readonly SourceLine[];
  children: ComponentChildren;
}): VNode {
  return (
    <p class="notice warning">
      <span>{props.children}</span> <SourceLines places={props.places} />
    </p>
  );
}

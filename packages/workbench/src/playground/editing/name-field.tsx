import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  readonly name: string;
  readonly faultOf: (name: string) => string | undefined;
  /** With no name when the reader has left it as it was. */
  readonly onDone: (name?: string) => void;
}

export function NameField({ name, faultOf, onDone }: Props): VNode {
  const field = useRef<HTMLInputElement | null>(null);
  const isDone = useRef(false);
  useLayoutEffect(() => {
    field.current!.value = name;
    field.current!.focus();
    field.current!.setSelectionRange(0, name.lastIndexOf("."));
  }, []);
  const end = (chosen?: string): void => {
    if (isDone.current) return;
    isDone.current = true;
    onDone(chosen === name ? undefined : chosen);
  };
  const submit = (insists: boolean): void => {
    const typed = field.current!.value.trim();
    const fault = typed === name ? undefined : faultOf(typed);
    if (!fault || !insists) return end(fault ? undefined : typed);
    field.current!.setCustomValidity(fault);
    field.current!.reportValidity();
  };
  return (
    <input
      type="text"
      class="filter name-field"
      aria-label="File name"
      spellcheck={false}
      ref={field}
      onInput={() => field.current!.setCustomValidity("")}
      onBlur={() => field.current && submit(false)}
      onKeyDown={({ key }) => (key === "Enter" ? submit(true) : key === "Escape" && end())}
    />
  );
}

import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { minimalSetup } from "codemirror";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const highlighting = HighlightStyle.define([
  { tag: tags.comment, class: "syntax-comment" },
  { tag: tags.keyword, class: "syntax-keyword" },
  { tag: [tags.string, tags.regexp], class: "syntax-string" },
  { tag: [tags.number, tags.bool, tags.special(tags.variableName)], class: "syntax-value" },
  { tag: tags.typeName, class: "syntax-type" },
  { tag: tags.atom, class: "token" },
  {
    tag: [tags.className, tags.function(tags.definition(tags.variableName))],
    class: "nonterminal",
  },
  { tag: tags.punctuation, class: "muted" },
]);

interface Props {
  readonly label: string;
  /** These two are read once: give the editor a new key for another text. */
  readonly text: string;
  readonly extensions: Extension;
  readonly onView?: (view: EditorView) => void;
}

export function Editor({ label, text, extensions, onView }: Props): VNode {
  const parent = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => {
    const named = EditorView.contentAttributes.of({ "aria-label": label });
    const view = new EditorView({
      parent: parent.current!,
      doc: text,
      extensions: [
        extensions,
        minimalSetup,
        lineNumbers(),
        bracketMatching(),
        syntaxHighlighting(highlighting),
        named,
      ],
    });
    onView?.(view);
    return () => view.destroy();
  }, []);
  return <div class="editor" ref={parent} />;
}

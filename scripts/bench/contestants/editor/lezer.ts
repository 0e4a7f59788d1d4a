import { TreeFragment, type Tree } from "@lezer/common";
import { parser } from "@lezer/json";
import { measureEditor } from "../../harness/editor-worker.ts";

function count(tree: Tree, name: string): number {
  let found = 0;
  tree.iterate({ enter: (node) => void (found += Number(node.name === name)) });
  return found;
}

await measureEditor<Tree>({
  open: (text) => parser.parse(text),
  typing(tree, text, offset, typed) {
    const edited = [text.slice(0, offset), typed, text.slice(offset)].join("");
    const change = { fromA: offset, toA: offset, fromB: offset, toB: offset + typed.length };
    return () =>
      parser.parse(edited, TreeFragment.applyChanges(TreeFragment.addTree(tree), [change]));
  },
  countNumbers: (tree) => count(tree, "Number"),
  isBroken: (tree) => count(tree, "⚠") > 0,
});

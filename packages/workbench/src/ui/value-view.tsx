import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ValueTree } from "../running/value-tree.ts";

const MEMBERS_AT_A_TIME = 100;
const MOST_UNFOLDED = { nodes: 1500, levels: 60 };

/** A value that unfolds. Only what is open is drawn. */
export function ValueView({ tree }: { tree: ValueTree }): VNode {
  const [all, setAll] = useState<ReadonlySet<string> | undefined>(undefined);
  return (
    <div class="value-view">
      <button class="more" onClick={() => setAll(all ? undefined : pathsToUnfold(tree))}>
        {all ? "Fold" : "Unfold all"}
      </button>
      <Node key={String(!all)} tree={tree} at={0} path="" unfolded={all} />
    </div>
  );
}

/** Breadth first, as far as there is room, and a value that is shared only once. */
function pathsToUnfold(tree: ValueTree): Set<string> {
  const reached = new Map([[0, { path: "", level: 0 }]]);
  const paths = new Set<string>();
  let count = 0;
  for (const [at, { path, level }] of reached) {
    const members = tree[at].members?.slice(0, MEMBERS_AT_A_TIME) ?? [];
    if ((count += members.length) > MOST_UNFOLDED.nodes || level > MOST_UNFOLDED.levels) break;
    paths.add(path);
    members.forEach(([, member], index) => {
      if (!reached.has(member)) reached.set(member, { path: `${path}/${index}`, level: level + 1 });
    });
  }
  return paths;
}

interface NodeProps {
  readonly tree: ValueTree;
  readonly at: number;
  readonly name?: string;
  readonly path: string;
  readonly unfolded?: ReadonlySet<string>;
}

function Node({ tree, at, name, path, unfolded }: NodeProps): VNode {
  const { text, members, leftOut = 0 } = tree[at];
  const [isOpen, setOpen] = useState(unfolded?.has(path) === true);
  const [count, setCount] = useState(MEMBERS_AT_A_TIME);
  const label = name !== undefined && <span class="nonterminal">{name}: </span>;
  if (!members)
    return (
      <div class="value-leaf">
        {label}
        {text}
      </div>
    );
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {label}
        <span class={isOpen ? "faint" : undefined}>{text}</span>
      </summary>
      {isOpen && (
        <div class="value-members">
          {members.slice(0, count).map(([key, member], index) => (
            <Node
              tree={tree}
              at={member}
              name={key}
              path={`${path}/${index}`}
              unfolded={unfolded}
            />
          ))}
          {members.length > count ? (
            <button class="more" onClick={() => setCount(count + MEMBERS_AT_A_TIME)}>
              +{members.length - count}
            </button>
          ) : (
            leftOut > 0 && <span class="faint">{leftOut} more did not fit in the page</span>
          )}
        </div>
      )}
    </details>
  );
}

import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { openPage } from "../page/page.ts";
import { sampleInput } from "../stepping/sample-inputs.ts";
import { useRoute } from "../ui/route.ts";
import { keyOfPage, load, save } from "../ui/storage.ts";
import { inputsOf, isInputState, typedIn, type InputState } from "../views/stepper/inputs.ts";
import type { WorkbenchContent } from "../writing/pages.ts";
import { currentView, mount, Tabs, TopBar } from "./frame.tsx";
import { useViews } from "./views.tsx";

const KEY = keyOfPage("input");

/** The tab's own comes first, since another tab may show the same page. */
function keptInputs(): InputState {
  const kept = Object(load("tab", KEY) ?? load("lasting", KEY));
  return isInputState(kept) ? kept : {};
}

function Workbench({ files, data, program }: WorkbenchContent): VNode {
  const page = useMemo(() => openPage(data), [data]);
  const sample = useMemo(() => sampleInput(page), [page]);
  const [state, setState] = useState(keptInputs);
  const inputs = inputsOf(state, sample, (changed) => {
    setState(changed);
    save("tab", KEY, changed);
    // What another tab has typed since is set aside, not written over.
    const other = Object(load("lasting", KEY));
    const others = isInputState(other) && other.input !== state.input ? typedIn(other) : [];
    const earlierInputs = [...new Set([...(changed.earlierInputs ?? []), ...others])];
    if (others.length > 0) setState({ ...changed, earlierInputs });
    save("lasting", KEY, { ...changed, earlierInputs });
  });
  const views = useViews({ page, program, inputs });
  const route = useRoute();
  return (
    <>
      <TopBar>
        <code class="file-names">{files.join("  ")}</code>
        <Tabs views={views} route={route} />
      </TopBar>
      <main class="stage">{currentView(views, route)?.draw(route)}</main>
    </>
  );
}

mount((content: WorkbenchContent) => {
  document.title = `${content.files.join(", ")} · tsbison`;
  return <Workbench {...content} />;
});

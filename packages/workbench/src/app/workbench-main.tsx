import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { openPage } from "../page/page.ts";
import { sampleInput } from "../stepping/sample-inputs.ts";
import { useRoute } from "../ui/route.ts";
import type { WorkbenchContent } from "../writing/pages.ts";
import { currentView, mount, Tabs, TopBar } from "./frame.tsx";
import { useViews } from "./views.tsx";

function Workbench({ files, data, program }: WorkbenchContent): VNode {
  const page = useMemo(() => openPage(data), [data]);
  const [input, onInput] = useState(() => sampleInput(page));
  const views = useViews({ page, program, input, onInput });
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

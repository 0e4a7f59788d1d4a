import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { currentView, mount, Tabs, TopBar } from "../app/frame.tsx";
import { useViews } from "../app/views.tsx";
import { sampleInput } from "../stepping/sample-inputs.ts";
import { Empty, IconButton } from "../ui/controls.tsx";
import { useRoute } from "../ui/route.ts";
import { classes } from "../ui/text.ts";
import { inputsOf } from "../views/stepper/inputs.ts";
import { CodeView, OutputView } from "./program-views.tsx";
import type { Example, Project } from "./project.ts";
import { Sources } from "./sources.tsx";
import { ExampleMenu, ShareButton } from "./toolbar.tsx";
import { useBuild } from "./use-build.ts";
import { useProject } from "./use-project.ts";

/** Put here by the build. */
declare const EXAMPLES: readonly Example[];

function Playground({ own }: { own: Project | null }): VNode {
  const examples = own ? [{ name: "This page's files", project: own }, ...EXAMPLES] : EXAMPLES;
  const session = useProject(examples[0].project);
  const { project, isTrusted, edit } = session;
  const { built, isBuilding } = useBuild(session);
  const { page, modules = [] } = built ?? {};
  const programs = isTrusted ? built?.programs : undefined;
  const hasInput = project.input !== undefined;
  const sample = useMemo(() => (page && !hasInput ? sampleInput(page) : ""), [hasInput, page]);
  const inputs = inputsOf(project, sample, edit);
  const subject = { input: inputs.text, onInput: inputs.type };

  const views = useViews({ page, program: programs?.traced, inputs });
  if (page) {
    const excuse = excuseFor(project, isTrusted);
    views.push(
      {
        id: "output",
        title: "Output",
        draw: () => (
          <OutputView page={page} program={programs?.plain} excuse={excuse} {...subject} />
        ),
      },
      { id: "code", title: "Code", draw: () => <CodeView modules={modules} /> },
    );
  }
  const route = useRoute();
  const [showsSources, setShowsSources] = useState(true);
  return (
    <>
      <TopBar>
        <ExampleMenu examples={examples} onOpen={(example) => session.open(example, true)} />
        <Tabs views={views} route={route} />
        <ShareButton project={project} />
        <IconButton
          icon="sidebar"
          label="Show or hide the editors"
          class="quiet"
          onClick={() => setShowsSources(!showsSources)}
        />
      </TopBar>
      <div class={classes("playground", !showsSources && "no-sources")} aria-busy={isBuilding}>
        <Sources
          key={session.opened}
          project={project}
          built={built}
          isBuilding={isBuilding}
          edit={edit}
        />
        <div class="results">
          {session.hasBadLink && (
            <p class="notice bad">The link is damaged, so its files were not opened.</p>
          )}
          {!isTrusted && (
            <p class="notice warning">
              These files came from a link. Their actions are code, and do not run until you say so.
              <button class="button" onClick={session.trust}>
                Run the actions
              </button>
            </p>
          )}
          {page && !built?.data && (
            <p class="notice warning">This is the last version of the files that could be built.</p>
          )}
          <main class="stage" key={session.opened}>
            {currentView(views, route)?.draw(route) ?? (
              <Empty>
                {isBuilding ? "Generating…" : "The views appear once the files can be built."}
              </Empty>
            )}
          </main>
        </div>
      </div>
    </>
  );
}

function excuseFor({ options }: Project, isTrusted: boolean): string {
  if (options?.actions === false) return "The actions are dropped, by --no-actions.";
  return isTrusted ? "Nothing runs while the files have errors." : "The actions have not been run.";
}

mount((own: Project | null) => <Playground own={own} />);

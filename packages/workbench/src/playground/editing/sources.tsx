import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { IconButton } from "../../ui/controls.tsx";
import { classes } from "../../ui/text.ts";
import type { Built } from "../building/use-build.ts";
import { useTypes } from "../building/use-types.ts";
import { faultOfName, type Project } from "../project.ts";
import { download } from "../../ui/download.ts";
import type { Editors } from "./editors.ts";
import { FileEditor } from "./file-editor.tsx";
import { NameField } from "./name-field.tsx";
import { useOpenFiles, type OpenFile } from "./open-files.ts";
import { Problems } from "./problems.tsx";

interface Props {
  readonly project: Project;
  readonly editors: Editors;
  readonly built?: Built;
  readonly isBuilding: boolean;
  readonly edit: (changes: Partial<Project>) => void;
  readonly onShow: () => void;
}

/** The grammar's editor; that of the scanner, with the imported files behind it; and the problems of all. */
export function Sources({ project, editors, built, isBuilding, edit, onShow }: Props): VNode {
  const { grammar, scanner, imported, add } = useOpenFiles(project, edit);
  const others = [scanner, ...imported];
  const [chosen, setChosen] = useState(scanner.key);
  const [renamed, setRenamed] = useState<string | undefined>(undefined);
  const inFront = others.find(({ key }) => key === chosen) ?? scanner;
  editors.onShow = (name) => {
    setChosen((old) => others.find(({ file }) => file.name === name)?.key ?? old);
    onShow();
  };
  const types = useTypes(built);
  const diagnostics = [...(built?.diagnostics ?? []), ...(types?.diagnostics ?? [])];
  useEffect(() => void (isBuilding || editors.mark(diagnostics)), [built, types]);
  useEffect(() => {
    addEventListener("keydown", editors.onKeyDown, true);
    return () => removeEventListener("keydown", editors.onKeyDown, true);
  }, []);

  const addFile = (): void => {
    const key = add();
    setChosen(key);
    setRenamed(key);
  };
  const tab = ({ key, kind, file, change }: OpenFile, isCurrent: boolean): VNode =>
    key === renamed ? (
      <NameField
        key={key}
        name={file.name}
        faultOf={(name) => faultOfName(project, kind, name)}
        onDone={(name) => {
          setRenamed(undefined);
          if (name !== undefined) change({ name });
        }}
      />
    ) : (
      <button
        key={key}
        class={classes(
          "file-tab",
          diagnostics.some((each) => each.file === file.name && each.severity === "error") &&
            "recovery",
        )}
        aria-current={isCurrent}
        onClick={() => kind !== "grammar" && setChosen(key)}
        onDblClick={() => setRenamed(key)}
      >
        <code>{file.name}</code>
      </button>
    );
  const panel = (files: readonly OpenFile[], current: OpenFile): VNode => {
    const { key, file, remove } = current;
    const [{ kind }] = files;
    const isAbsent = current.kind !== "imported" && !project[current.kind];
    const removeAsking = (): void => {
      if (file.text === "" || confirm(`Delete ${file.name} for good?`)) remove!();
    };
    return (
      <section class={classes("panel source", kind, isAbsent && "absent")}>
        <header class="panel-header">
          <div class="file-tabs">{files.map((each) => tab(each, each === current))}</div>
          {kind === "scanner" && (
            <IconButton icon="zoomIn" label="New file" class="quiet" onClick={addFile} />
          )}
          {remove && (
            <IconButton
              icon="delete"
              label={`Delete ${file.name}`}
              class="quiet"
              onClick={removeAsking}
            />
          )}
          <IconButton
            icon="rename"
            label={`Rename ${file.name}`}
            class="quiet"
            onClick={() => setRenamed(key)}
          />
          <IconButton
            icon="download"
            label={`Download ${file.name}`}
            class="quiet"
            onClick={() => download(file.name, file.text)}
          />
        </header>
        {files.map((each) => (
          <FileEditor
            key={each.key}
            kind={each.kind}
            file={each.file}
            editors={editors}
            isHidden={each !== current}
            onText={(text) => each.change({ text })}
          />
        ))}
      </section>
    );
  };
  return (
    <aside class="sources">
      {panel([grammar], grammar)}
      {panel(others, inFront)}
      <Problems
        diagnostics={diagnostics}
        waitsFor={isBuilding ? "build" : types ? undefined : "types"}
        failure={
          built?.failure
            ? `The generator was stopped: ${built.failure}.`
            : types?.failure && `Types were not checked: ${types.failure}.`
        }
        onShow={(place) => editors.show(place)}
        onFix={(diagnostic) => editors.applyFix(diagnostic)}
      />
    </aside>
  );
}

import { compile, type Compilation, type TextFile } from "@tsbison/compiler";
import type { PageData } from "@tsbison/report";
import type { Project } from "../playground/project.ts";
import type { Program } from "../running/protocol.ts";
import { pageDataOf } from "./page-data.ts";
import { programOf, withSteps } from "./program.ts";
import { asComment, CONTENT_SLOT, TYPESCRIPT_SLOT } from "./slot.ts";

export interface WorkbenchContent {
  readonly files: readonly string[];
  readonly data: PageData;
  /** Absent when there are no actions to run, or no scanner to give them values. */
  readonly program?: Program;
}

/** `imported` holds the files that the actions import, named from the modules' folder. */
export function workbenchPage(
  compilation: Compilation,
  imported: readonly TextFile[],
  template: string,
): string {
  const { options, ok } = compilation;
  const runs = ok && options.scanner && options.actions !== false;
  const content: WorkbenchContent = {
    files: [options.grammar, options.scanner].flatMap((file) => (file ? baseName(file).name : [])),
    data: pageDataOf(compilation),
    program: runs ? programOf(compile(withSteps(withBaseNames(options))), imported) : undefined,
  };
  return fill(template, content);
}

/** Its `TypeScriptFiles` as JSON, deflated, and their licences. */
export interface PackedTypeScript {
  readonly base64: string;
  readonly notices: string;
}

/** With no project the page opens its first example. */
export function playgroundPage(
  project: Project | undefined,
  template: string,
  { base64, notices }: PackedTypeScript,
): string {
  const end = template.lastIndexOf("</html>");
  const page = fill(template.slice(0, end), project ? withBaseNames(project) : null);
  return `${page}${TYPESCRIPT_SLOT}${base64}</script>\n${asComment(notices)}${template.slice(end)}`;
}

/** A page is handed out, so it should not tell where its files were kept. */
function withBaseNames<Files extends Pick<Project, "grammar" | "scanner">>(files: Files): Files {
  const { grammar, scanner } = files;
  return { ...files, grammar: grammar && baseName(grammar), scanner: scanner && baseName(scanner) };
}

function baseName({ name, text }: TextFile): TextFile {
  return { name: name.replace(/^.*[\\/]/s, ""), text };
}

/** With no `<` in it, no text of the user's can end the element or open a comment. */
function fill(template: string, content: unknown): string {
  const json = JSON.stringify(content).replaceAll("<", "\\u003c");
  return template.replace(CONTENT_SLOT, (slot) => slot + json);
}

import type { TextFile } from "@tsbison/compiler";
import { resolve } from "node:path";
import type * as Prettier from "prettier";
import { FileError } from "../failure.ts";
import { findPackageFile } from "../packages.ts";
import { pathToFileURL } from "node:url";

/** The file's text as the project's own Prettier, or else ours, would leave it. */
export async function prettify({ name, text }: TextFile): Promise<string> {
  const filepath = resolve(name);
  try {
    // Through `importModule`, since Prettier imports the settings and plugins that it finds.
    const entry = pathToFileURL(findPackageFile("prettier", filepath)).href;
    const { default: prettier } = (await importModule(entry)) as { default: typeof Prettier };
    const settings = await prettier.resolveConfig(filepath, {
      editorconfig: true,
      useCache: false,
    });
    return await prettier.format(text, { ...settings, filepath });
  } catch (error) {
    const [reason] = String((error as Error).message).split("\n");
    throw new FileError(name, `Prettier cannot format this file: ${reason}`);
  }
}

import type { Plugin } from "esbuild";
import { readFileSync } from "node:fs";

/** Makes `import text from "./file.ts?raw"` give the file's text. */
export const rawTextPlugin: Plugin = {
  name: "raw-text",
  setup(build) {
    build.onResolve({ filter: /\?raw$/ }, async ({ path, kind, resolveDir }) => {
      const resolved = await build.resolve(path.slice(0, -"?raw".length), { kind, resolveDir });
      return { errors: resolved.errors, path: resolved.path, suffix: "?raw" };
    });
    build.onLoad({ filter: /./, namespace: "file" }, ({ path, suffix }) => {
      if (suffix !== "?raw") return undefined;
      // A checkout with CRLF line ends must generate the same modules as any other.
      return { contents: readFileSync(path, "utf8").replaceAll("\r\n", "\n"), loader: "text" };
    });
  },
};

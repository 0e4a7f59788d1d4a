// An entry of its own, since the hooks of `run` are built without the rest of the compiler.
export { declarationsOf, type Surroundings } from "./declarations.ts";
export { exportedNamesOf } from "./linkage.ts";
export { loadTypeScript } from "./load-typescript.cjs";
export { COMMONJS_NAMES, commonJsUseOf, importsOf } from "./outside-names.ts";
export { javaScriptModule, toJavaScript } from "./to-javascript.ts";
export type { JavaScript, JavaScriptOptions } from "./to-javascript.ts";
export { CodeSyntaxError } from "./transpile.ts";
export { CodeLines } from "../output/code-lines.ts";
export { ParsedModule } from "./parsed-module.ts";

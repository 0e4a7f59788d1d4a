/** `import()`, handed in by bin/launch.cjs: code that comes from V8's cache cannot call it. */
declare function importModule(specifier: string): Promise<unknown>;

/** The same parser as `yargs-parser`, without the file and environment access that we never use. */
declare module "yargs-parser/browser" {
  export { default } from "yargs-parser";
}

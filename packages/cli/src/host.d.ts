/** `import()`, handed in by bin/launch.cjs: code that comes from V8's cache cannot call it. */
declare function importModule(specifier: string): Promise<unknown>;

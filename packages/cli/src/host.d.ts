/** `import()`, handed in by bin/launch.cjs: code that comes from V8's cache cannot call it. */
declare function importModule(specifier: string): Promise<unknown>;

/** Also from bin/launch.cjs: the exports of another bundle. */
declare function loadBundle(name: "cli"): { tsbison(words: string[]): Promise<number | undefined> };
declare function loadBundle(name: "services"): { loadLanguageServer(): Promise<{ serve(): void }> };

/** False in the bundle that only generates, which lacks all that commands/tsbison.ts `import()`s. */
declare const HAS_COMMANDS: boolean;

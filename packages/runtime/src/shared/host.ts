export interface YYFileSystem {
  openSync(path: string): number;
  closeSync(file: number): void;
  fstatSync(file: number): { isFile(): boolean; isDirectory(): boolean };
  readSync(file: number, into: Uint8Array, at: number, size: number, from: number | null): number;
  realpathSync(path: unknown): string;
}

export interface YYWritable {
  write(data: string | Uint8Array): unknown;
  errored?: { code?: string } | null;
  _handle?: { setBlocking?(blocks: boolean): void };
}

/** What is used of Node, Deno, Bun or a browser, typed here so that none of their types is needed. */
export interface YYHost {
  console: { log(text: string): void; error(text: string): void };
  process?: {
    argv: string[];
    exitCode?: unknown;
    stdout?: YYWritable;
    exit(): never;
    getBuiltinModule?(name: string): YYFileSystem;
  };
  URL: new (url: string) => unknown;
  TextEncoder: new () => {
    encode(text: string): Uint8Array;
    encodeInto(text: string, into: Uint8Array): { read: number; written: number };
  };
  TextDecoder: new (
    encoding?: string,
    options?: { ignoreBOM: boolean },
  ) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };
}

export const yyhost: YYHost = globalThis as unknown as YYHost;

/** A terminal would act on a control character of the input or of a name, so those are spelled out. */
export function yyprintError(line: string): void {
  const spell = (control: string): string =>
    `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
  yyhost.console.error(line.replace(/[^\t\n\P{Cc}]/gu, spell));
}

/** The switches of the traces that `parse.trace` and `%option debug` build in. */
export const yyswitches: { yydebug: number | boolean; yy_flex_debug: number | boolean } = {
  yydebug: 0,
  yy_flex_debug: 1,
};

/** Adds the options that `tsbison run` or the workbench has for every traced run of a module. */
export function yywithDefaults<Options>(kind: string, file: string, options: Options): Options {
  type Defaults = (kind: string, file: string) => object | undefined;
  const hosts = globalThis as unknown as Record<symbol, Defaults | undefined>;
  return { ...hosts[Symbol.for("tsbison.run")]?.(kind, file), ...options };
}

// The types of the public library. This file imports nothing: it ships as the package's typings.

export interface TextFile {
  name: string;
  text: string;
}

export interface GenerateOptions {
  grammar?: TextFile;
  scanner?: TextFile;
  /** `js` gives `.js` and `.d.ts` files. The default is `ts`. */
  target?: "ts" | "js";
  /** How the modules import each other. The default is `js`. */
  importExtension?: "ts" | "js" | "none";
  /** False treats embedded code as opaque and drops it, as `--no-actions` does. */
  actions?: boolean;
  /** The stem of the files' names, as `-b` gives it. The default is the grammar's, or the scanner's. */
  filePrefix?: string;
  /** The name of the parser module, or of the scanner module when it is alone, as `-o` gives it. */
  output?: string;
  /** False leaves the source maps out, as `-l` does. */
  sourceMaps?: boolean;
  /** Each as it would follow `-W`: `all`, `no-conflicts-sr`, `error=other`. */
  warnings?: string[];
  /** `-D` and `-F`. */
  define?: Record<string, string>;
  forceDefine?: Record<string, string>;
  /** `-y`, `-t`, `--locations` and `-p`. */
  yacc?: boolean;
  debug?: boolean;
  locations?: boolean;
  namePrefix?: string;
  /** What the `.output` file describes, as for `--report`; `["states"]` is `-v`. */
  report?: string[];
  /** Also write the automaton for Graphviz, and as XML. */
  graph?: boolean;
  xml?: boolean;
  /** Each as it would follow `%option`. */
  scannerOptions?: string[];
  limits?: {
    patternDepth?: number;
    nfaStates?: number;
    dfaStates?: number;
    parserStates?: number;
    reportSize?: number;
  };
}

/** Lines and columns count from 1, in UTF-16 units; the end is one past the last character. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Diagnostic extends Place {
  severity: "error" | "warning";
  /** A stable name for this kind of diagnostic, such as `undefined-symbol`. */
  code?: string;
  message: string;
  /** The `-W` name of a warning. */
  category?: string;
  /** Where the text really stands, when a `#line` directive has renamed or renumbered its place. */
  written?: Place;
  notes: ({ message: string; written?: Place } & Partial<Place>)[];
  fix?: { message: string; edits: ({ text: string } & Place)[] };
}

export interface GenerateResult {
  /** Empty when there is an error. */
  files: TextFile[];
  diagnostics: Diagnostic[];
}

export interface FormatOptions {
  /** Use a terminal's colours. The default is false. */
  color?: boolean;
}

import { CODES, type DiagnosticCode, type WarningCode } from "./codes/codes.ts";
import type { Span } from "./source.ts";

export { ACTION_CODES } from "./codes/actions.ts";
export * from "./codes/codes.ts";

export interface Note {
  /** May hold several lines, such as a drawn derivation. */
  readonly message: string;
  readonly span?: Span;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly message: string;
  /** Present when the fix is mechanical. The compiler's `FIXES` must then list the code. */
  readonly edits?: readonly Edit[];
}

export interface Details {
  readonly notes?: readonly Note[];
  readonly fix?: Fix;
}

export interface Diagnostic extends Details {
  readonly severity: "error" | "warning";
  /** What it is known by. Nothing may depend on the words of its message. */
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly span: Span;
  /** The `-W` name; every warning has one. */
  readonly category?: string;
}

/** Each package lists the categories that it reports; the compiler applies `-W` to them all. */
export interface WarningCategory {
  readonly name: string;
  /** `default`: on unless turned off; `all`: on under `-Wall`; `named`: on only by name. */
  readonly enabled: "default" | "all" | "named";
  readonly summary: string;
}

/** The one collector that every stage reports into. */
export class Diagnostics {
  readonly list: Diagnostic[] = [];
  /** Lets a stage skip the work behind a warning that is turned off. */
  readonly isEnabled: (category: string) => boolean;
  private readonly impliedCategories = new Set<string>();
  errorCount = 0;

  constructor(isEnabled: (category: string, isImplied?: boolean) => boolean = () => true) {
    this.isEnabled = (category) => isEnabled(category, this.impliedCategories.has(category));
  }

  /** The file itself asks for a category, which is then on unless a flag turns it off. */
  imply(category: string): void {
    this.impliedCategories.add(category);
  }

  error(code: DiagnosticCode, span: Span, message: string, details: Details = {}): void {
    this.errorCount++;
    this.list.push({ severity: "error", code, message, span, ...details });
  }

  warn(code: WarningCode, span: Span, message: string, details: Details = {}): void {
    const category = CODES[code];
    if (!this.isEnabled(category)) return;
    this.list.push({ severity: "warning", code, category, message, span, ...details });
  }
}

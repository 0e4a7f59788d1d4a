import type { NameUse } from "@tsbison/actions";
import type { Code } from "../code.ts";
import type { ModuleKind } from "../model.ts";

/** Where a piece of the user's code lands, which decides what its names mean. */
export interface Place {
  readonly module: ModuleKind;
  /**
   * `action`: a `return` leaves the action. `instance`: it sees `yy` and the parameters, but is no
   * action. `module`: it sees neither.
   */
  readonly level: "action" | "instance" | "module";
  /** What a parser action must do before it returns. */
  readonly beforeLeaving?: Code;
  /** `yygroups` is a constant around this scanner action. */
  readonly bindsGroups?: boolean;
  /** Names that the emitter has bound itself, such as `$1`. */
  readonly bound?: (use: NameUse) => Code | undefined;
  /** The same, for a use that is the value of a token. */
  readonly tokenValue?: (use: NameUse) => Code | undefined;
}

export interface Flag {
  /** The long spelling, without its dashes. */
  readonly name: string;
  /** Other spellings: one character for a short flag, more for a long one. */
  readonly aliases?: readonly string[];
  /** What its argument stands for, such as FILE. */
  readonly argument?: string;
  /** The argument may be left out, so it must be attached: `-gFILE`, `--graph=FILE`. */
  readonly isOptional?: boolean;
  /** The argument must be there, but may be "". */
  readonly mayBeEmpty?: boolean;
  /** What it sets, if not its own name: `-v` gives `report` the value `states`. */
  readonly sets?: Setting;
  /** Absent for a flag that `--help` leaves out. */
  readonly help?: string;
  /** Why the flag is an error. */
  readonly refusal?: string;
}

/** A name with its argument, or with whether it is turned on. */
export type Setting = readonly [name: string, value: string | boolean];

export interface FlagGroup {
  readonly title: string;
  readonly flags: readonly Flag[];
}

/** What the command line gave, by each flag's name. */
export interface FlagValues {
  /** Absent when the flag was not given, false when it was turned off. */
  toggle(name: string): boolean | undefined;
  /** The argument of each use, "" where it was left out. */
  all(name: string): string[];
  last(name: string): string | undefined;
}

export function flagsOf(groups: readonly FlagGroup[]): Flag[] {
  return groups.flatMap(({ flags }) => flags);
}

/** The input, and those that the reader typed before something took their place. */
export interface InputState {
  /** Absent until there is another than the page's sample. */
  readonly input?: string;
  /** The input is one that the page made up, so nothing is lost with it. */
  readonly isMadeUp?: boolean;
  /** The latest first. */
  readonly earlierInputs?: readonly string[];
}

export interface Inputs {
  readonly text: string;
  readonly earlier: readonly string[];
  readonly type: (text: string) => void;
  /** Both set the present input aside, if it was typed. */
  readonly showExample: (text: string) => void;
  readonly bringBack: (text: string) => void;
}

export function typedIn({ input, isMadeUp, earlierInputs = [] }: InputState): string[] {
  return [...new Set([...(input && !isMadeUp ? [input] : []), ...earlierInputs])];
}

export function inputsOf(
  state: InputState,
  sample: string,
  change: (state: InputState) => void,
): Inputs {
  const { input, earlierInputs: earlier = [] } = state;
  const replace = (text: string, isMadeUp: boolean): void => {
    change({
      input: text,
      isMadeUp,
      earlierInputs: typedIn(state).filter((each) => isMadeUp || each !== text),
    });
  };
  return {
    text: input ?? sample,
    earlier,
    type: (text) => change({ input: text, isMadeUp: false, earlierInputs: earlier }),
    showExample: (text) => replace(text, true),
    bringBack: (text) => replace(text, false),
  };
}

export function isInputState(value: object): value is InputState {
  const { input = "", earlierInputs = [] } = value as InputState;
  return (
    typeof input === "string" &&
    Array.isArray(earlierInputs) &&
    earlierInputs.every((each) => typeof each === "string")
  );
}

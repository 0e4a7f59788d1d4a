import { TooLarge } from "@tsbison/report/figures";

/** The result, or the refusal for a view to show in its place. */
export function attempt<Result>(make: () => Result): Result | TooLarge {
  try {
    return make();
  } catch (error) {
    if (error instanceof TooLarge) return error;
    throw error;
  }
}

import { useEffect, useState } from "preact/hooks";

/** `#table/12/4` is the view `table` with the numbers 12 and 4. */
export interface Route {
  readonly view: string;
  readonly numbers: readonly (number | undefined)[];
}

export const link = {
  stepper: "#stepper",
  symbol: (symbol: number): string => `#grammar/${symbol}`,
  rule: (lhs: number, rule: number): string => `#grammar/${lhs}/${rule}`,
  sets: (symbol: number): string => `#sets/${symbol}`,
  state: (state: number): string => `#automaton/${state}`,
  row: (state: number): string => `#table/${state}`,
  cell: (state: number, symbol: number): string => `#table/${state}/${symbol}`,
  conflict: (state: number, token: number): string => `#conflicts/${state}/${token}`,
  condition: (condition: number): string => `#scanner/${condition}`,
  dfaState: (condition: number, state: number): string => `#scanner/${condition}/${state}`,
};

function currentRoute(): Route {
  const [view, ...words] = location.hash.slice(1).split("/");
  return { view, numbers: words.map((word) => (/^\d+$/.test(word) ? Number(word) : undefined)) };
}

export function useRoute(): Route {
  const [route, setRoute] = useState(currentRoute);
  useEffect(() => {
    const follow = (): void => setRoute(currentRoute());
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  return route;
}

/** Moves the selection without adding to the history, as arrow keys should. */
export function replaceRoute(hash: string): void {
  history.replaceState(history.state, "", hash);
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** A number from the route, which an edit or a reader may have put out of range. */
export function below<I extends number>(limit: number, number: number | undefined): I | undefined {
  return number !== undefined && number < limit ? (number as I) : undefined;
}

import { witnessText, type Witness } from "@tsbison/report/figures";
import type { VNode } from "preact";
import { spellings } from "../../stepping/sample-inputs.ts";
import { readInput } from "../../theory/read-input.ts";
import type { Context } from "./context.ts";
import { hrefOf, type Place } from "./places.ts";
import { Words } from "./words.tsx";

interface Props {
  readonly context: Context;
  readonly witnesses: readonly Witness[];
  /** Where they are parsed. */
  readonly place: Place;
}

/** Each example, with a button that parses it if it can be typed. */
export function Witnesses({ context, witnesses, place }: Props): VNode {
  const { page, study, inputs, linker, choose } = context;
  const rows = witnesses.map((witness) => {
    const { starts } = study.grammar;
    const { tokens: all } = witness.example;
    const switched = starts.findIndex(
      ({ switchToken }) => switchToken !== undefined && switchToken === all[0],
    );
    const tokens = switched < 0 ? all : all.slice(1);
    const isReadBack = (text: string): boolean => {
      const read = readInput(page, text);
      return !read.problem && read.tokens.map(({ symbol }) => symbol).join() === tokens.join();
    };
    const text = spellings(page, page.parser!, tokens).find(isReadBack);
    const stepThrough = (): void => {
      location.assign(hrefOf(place));
      inputs.showExample(text!);
      choose({ start: Math.max(0, switched), step: "conflict" });
    };
    return (
      <li>
        <span>
          <Words text={witnessText(witness, study.notation)} linker={linker} />
        </span>
        {text !== undefined && (
          <button class="button" onClick={stepThrough}>
            Step to it
          </button>
        )}
      </li>
    );
  });
  return <ul class="witnesses">{rows}</ul>;
}

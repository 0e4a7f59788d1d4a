import { END_OF_INPUT, type RuleId } from "@tsbison/grammar";
import { BitMatrix } from "../bit-matrix.ts";
import type { StateId } from "../model.ts";
import { SequenceSet } from "../sequence-set.ts";
import type { Collection, ItemSet, Overflow } from "./collection.ts";
import { NO_SYMBOL, type ItemTable } from "./items.ts";

/**
 * The canonical collection of LR(0) item sets. States are found breadth first, and a state's
 * successors by ascending symbol, which gives them the numbers that bison does.
 */
export function buildLr0(items: ItemTable, maxStates: number): Collection | Overflow {
  const builder = new Lr0Builder(items);
  const kernels = builder.kernels.sequences;
  const states: ItemSet[] = [];
  while (states.length < kernels.length) {
    if (kernels.length > maxStates) return { kernels, cause: "cores" };
    states.push(builder.expand(kernels[states.length]));
  }
  return { items, states };
}

class Lr0Builder {
  readonly kernels = new SequenceSet();
  private readonly items: ItemTable;
  /** Most transitions lead to a kernel of one item; this finds those states with no hashing. */
  private readonly stateOfLoneItem: Int32Array;
  /** The kernels of one state's successors, each a list linked through `nextItem`. */
  private readonly firstItemOn: Int32Array;
  private readonly nextItem: Int32Array;
  private readonly symbolsSeen: BitMatrix;
  private readonly scratchKernel: Int32Array;

  constructor(items: ItemTable) {
    const { symbols, starts } = items.grammar;
    const itemCount = items.symbolAfter.length;
    this.items = items;
    this.stateOfLoneItem = new Int32Array(itemCount);
    this.firstItemOn = new Int32Array(symbols.length);
    this.nextItem = new Int32Array(itemCount);
    this.symbolsSeen = new BitMatrix(1, symbols.length);
    this.scratchKernel = new Int32Array(itemCount);
    this.kernels.intern(items.firstItemOf, starts.length);
  }

  expand(kernel: Int32Array): ItemSet {
    const { items, firstItemOn, nextItem, symbolsSeen } = this;
    const closure = items.closure(kernel);
    const reductions: RuleId[] = [];
    // Backwards, so that each list comes out ascending. No transition leads to item 0: it ends a list.
    for (let at = closure.length - 1; at >= 0; at--) {
      const item = closure[at];
      const symbol = items.symbolAfter[item];
      if (symbol === NO_SYMBOL) {
        reductions.push(items.ruleOf[item]);
      } else {
        symbolsSeen.add(0, symbol);
        nextItem[item + 1] = firstItemOn[symbol];
        firstItemOn[symbol] = item + 1;
      }
    }

    const symbols = new Int32Array(symbolsSeen.members(0));
    const targets = new Int32Array(symbols.length);
    let shiftCount = 0;
    for (let at = 0; at < symbols.length; at++) {
      if (symbols[at] < items.grammar.tokenCount) shiftCount++;
      targets[at] = this.stateOfList(firstItemOn[symbols[at]]);
      firstItemOn[symbols[at]] = 0;
    }
    symbolsSeen.clear(0);
    reductions.reverse();
    const accessingSymbol = kernel[0] === 0 ? END_OF_INPUT : items.symbolAfter[kernel[0] - 1];
    return { accessingSymbol, kernel, symbols, shiftCount, targets, reductions };
  }

  private stateOfList(first: number): StateId {
    const { nextItem, scratchKernel, stateOfLoneItem } = this;
    const isLone = nextItem[first] === 0;
    if (isLone && stateOfLoneItem[first] !== 0) return stateOfLoneItem[first];
    let length = 0;
    for (let item = first; item !== 0; item = nextItem[item]) scratchKernel[length++] = item;
    const state = this.kernels.intern(scratchKernel, length);
    if (isLone) stateOfLoneItem[first] = state;
    return state;
  }
}

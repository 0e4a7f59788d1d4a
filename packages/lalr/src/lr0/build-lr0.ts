import { indexArray, type IndexArray } from "@tsbison/core";
import { END_OF_INPUT, type RuleId, type SymbolId } from "@tsbison/grammar";
import { BitMatrix } from "../bit-matrix.ts";
import type { StateId } from "../model.ts";
import { SequenceSet } from "../sequence-set.ts";
import type { Collection, ItemSet, Overflow } from "./collection.ts";
import { moveDot, NO_SYMBOL, type ItemId, type ItemTable } from "./items.ts";

/** No transition leads to item 0, so it can end a list of those that one leads to. */
const END_OF_LIST = 0 as ItemId;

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
  readonly kernels = new SequenceSet<IndexArray<ItemId>>();
  private readonly items: ItemTable;
  /** Most transitions lead to a kernel of one item; this finds those states with no hashing. */
  private readonly stateOfLoneItem: IndexArray<StateId>;
  /** The kernels of one state's successors, each a list linked through `nextItem`. */
  private readonly firstItemOn: IndexArray<ItemId>;
  private readonly nextItem: IndexArray<ItemId>;
  private readonly symbolsSeen: BitMatrix<SymbolId>;
  private readonly scratchKernel: IndexArray<ItemId>;

  constructor(items: ItemTable) {
    const { symbols, starts } = items.grammar;
    const itemCount = items.symbolAfter.length;
    this.items = items;
    this.stateOfLoneItem = indexArray(itemCount);
    this.firstItemOn = indexArray(symbols.length);
    this.nextItem = indexArray(itemCount);
    this.symbolsSeen = new BitMatrix(1, symbols.length);
    this.scratchKernel = indexArray(itemCount);
    this.kernels.intern(items.firstItemOf, starts.length);
  }

  expand(kernel: IndexArray<ItemId>): ItemSet {
    const { items, firstItemOn, nextItem, symbolsSeen } = this;
    const closure = items.closure(kernel);
    const reductions: RuleId[] = [];
    // Backwards, so that each list comes out ascending.
    for (let at = closure.length - 1; at >= 0; at--) {
      const item = closure[at];
      const symbol = items.symbolAfter[item];
      if (symbol === NO_SYMBOL) {
        reductions.push(items.ruleOf[item]);
      } else {
        symbolsSeen.add(0, symbol);
        nextItem[item + 1] = firstItemOn[symbol];
        firstItemOn[symbol] = moveDot(item, 1);
      }
    }

    const symbols = indexArray(symbolsSeen.members(0));
    const targets = indexArray<StateId>(symbols.length);
    let shiftCount = 0;
    for (let at = 0; at < symbols.length; at++) {
      if (symbols[at] < items.grammar.tokenCount) shiftCount++;
      targets[at] = this.stateOfList(firstItemOn[symbols[at]]);
      firstItemOn[symbols[at]] = END_OF_LIST;
    }
    symbolsSeen.clear(0);
    reductions.reverse();
    const accessingSymbol = kernel[0] === 0 ? END_OF_INPUT : items.symbolAfter[kernel[0] - 1];
    return { accessingSymbol, kernel, symbols, shiftCount, targets, reductions };
  }

  private stateOfList(first: ItemId): StateId {
    const { nextItem, scratchKernel, stateOfLoneItem } = this;
    const isLone = nextItem[first] === END_OF_LIST;
    if (isLone && stateOfLoneItem[first] !== 0) return stateOfLoneItem[first];
    let length = 0;
    for (let item = first; item !== END_OF_LIST; item = nextItem[item])
      scratchKernel[length++] = item;
    const state = this.kernels.intern(scratchKernel, length) as StateId;
    if (isLone) stateOfLoneItem[first] = state;
    return state;
  }
}

// The sets of DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets" (1982).
// Each has a row for each goto (p, A) and a column for each token.
import type { SymbolId } from "@tsbison/grammar";
import { BitMatrix } from "../bit-matrix.ts";
import { successor } from "../lr0/collection.ts";
import { digraph, type Relation } from "./digraph.ts";
import { FIRST_GOTO, type GotoId, type Gotos } from "./gotos.ts";

/** Follow(p, A) = Read(p, A) ∪ ⋃ { Follow(p', B) | (p, A) includes (p', B) } */
export function followSets(gotos: Gotos): BitMatrix<SymbolId> {
  const sets = readSets(gotos);
  digraph(includes(gotos), sets);
  return sets;
}

/** Read(p, A) = DR(p, A) ∪ ⋃ { Read(r, C) | (p, A) reads (r, C) } */
export function readSets(gotos: Gotos): BitMatrix<SymbolId> {
  const sets = directReads(gotos);
  digraph(reads(gotos), sets);
  return sets;
}

/** DR(p, A) = { t | p –A→ r –t→ } */
function directReads(gotos: Gotos): BitMatrix<SymbolId> {
  const { states, items } = gotos.collection;
  const sets = new BitMatrix<SymbolId>(gotos.count, items.grammar.tokenCount);
  const firstGotoInto = new Int32Array(states.length).fill(-1);
  for (let goto = FIRST_GOTO; goto < gotos.count; goto++) {
    const r = gotos.to[goto];
    if (firstGotoInto[r] >= 0) {
      sets.unite(goto, sets, firstGotoInto[r]);
    } else {
      firstGotoInto[r] = goto;
      const { symbols, shiftCount } = states[r];
      for (let at = 0; at < shiftCount; at++) sets.add(goto, symbols[at]);
    }
  }
  return sets;
}

/** (p, A) reads (r, C) iff p –A→ r –C→ and C ⇒* ε */
function reads(gotos: Gotos): Relation {
  const { states, items } = gotos.collection;
  const nullableGotosOf = states.map((): GotoId[] => []);
  for (let goto = FIRST_GOTO; goto < gotos.count; goto++) {
    if (items.isNullable[gotos.symbol[goto]]) nullableGotosOf[gotos.from[goto]].push(goto);
  }
  return Array.from(gotos.to, (r) => nullableGotosOf[r]);
}

/** (p, A) includes (p', B) iff B → β A γ, γ ⇒* ε and p' –β→ p */
export function includes(gotos: Gotos): Relation {
  const { states, items } = gotos.collection;
  const { rules, tokenCount } = items.grammar;
  // Only a rule that ends in a nonterminal can have such an A.
  const candidatesOf = items.rulesOf.map((own) =>
    own.filter((rule) => (rules[rule].rhs.at(-1) ?? 0) >= tokenCount),
  );
  const relation = Array.from(gotos.to, (): GotoId[] => []);
  for (let outer = FIRST_GOTO; outer < gotos.count; outer++) {
    for (const rule of candidatesOf[gotos.symbol[outer]]) {
      let p = gotos.from[outer];
      for (let item = items.firstItemOf[rule]; items.symbolAfter[item] >= 0; item++) {
        const symbol = items.symbolAfter[item];
        if (symbol >= tokenCount && items.isRestNullable[item + 1]) {
          relation[gotos.find(p, symbol)].push(outer);
        }
        p = successor(states[p], symbol);
      }
    }
  }
  return relation;
}

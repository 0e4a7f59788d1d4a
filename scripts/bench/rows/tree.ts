import { readFileSync } from "node:fs";
import {
  withJison,
  withLibrary,
  tsbisonEntrants,
  withPeggy,
  withTsbison,
} from "../harness/builders.ts";
import { contest, contestOn, figureOf, onInput } from "../harness/measure.ts";
import { goalsOver, mustAndAim, rounded, type Row, type Section } from "../harness/report.ts";
import { inBench, type Settings } from "../harness/workspace.ts";
import { enlarge } from "../inputs/large-language.ts";
import { programInputs, writeInput } from "./inputs.ts";

const source = (name: string): string => inBench(`contestants/tree/${name}`);
const language = [source("language.y"), source("textbook.l")];
const tuned = [source("language.y"), source("tuned.l")];

export const tsbisonTree = withTsbison("tree", language);

/** A tree that outgrows V8's young generation costs every contestant the same collections. */
export const tree: Row = (settings) =>
  [settings.megabytes / 10, settings.megabytes].map((megabytes) => treeOf(settings, megabytes));

function treeOf(settings: Settings, megabytes: number): Section {
  const { tokens, tree: input } = programInputs(settings, megabytes);
  const imports = 'import { kindOf } from "./jison-words.ts";';
  const results = contestOn(settings, "tree", input, {
    ...tsbisonEntrants("tree", language, tuned),
    Chevrotain: withLibrary("tree", source("chevrotain.ts")),
    Peggy: withPeggy("tree", source("language.peggy")),
    Jison: withJison("tree", source("language.jison"), imports),
  });
  const goals = goalsOver(results, "Chevrotain", 1 / 3, 1 / 5);
  const note = `${megabytes} MB of C-like source, ${rounded(tokens)} tokens.`;
  return { title: "Parse a language into a tree, with locations", note, results, goals };
}

export const large: Row = (settings) => {
  const [smallGrammar, smallScanner] = language.map((file) => readFileSync(file, "utf8"));
  const { forms, grammar, scanner } = enlarge(smallGrammar, smallScanner);
  const files = [
    writeInput(settings, "large.y", grammar),
    writeInput(settings, "large.l", scanner),
  ];
  const smallInput = programInputs(settings, settings.megabytes);
  const largeInput = programInputs(settings, settings.megabytes, forms);
  const results = contest(settings, "large", [
    onInput(settings, "tsbison, small", tsbisonTree, smallInput.tree),
    onInput(settings, "tsbison, large", withTsbison("tree", files), largeInput.tree),
  ]);
  const smallTime = (figureOf(results, "tsbison, small") * 1e6) / smallInput.tokens;
  const largeTime = (figureOf(results, "tsbison, large") * 1e6) / largeInput.tokens;
  const goals = [
    { label: "A token of the small language", value: smallTime, unit: " ns" },
    { label: "A token of the large language", value: largeTime, unit: " ns" },
    ...mustAndAim("Large over small", largeTime / smallTime, 1.5, 1),
  ];
  const note = `The C-like language, and the same with 400 keywords and ${rounded(forms.length)} more rules with actions, which make half of the input's statements. ${settings.megabytes} MB each.`;
  return [{ title: "A large language", note, results, goals }];
};

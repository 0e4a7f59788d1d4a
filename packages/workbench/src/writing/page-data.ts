import { explanationsOf, type Analysis } from "@tsbison/compiler";
import { buildPageData, type PageData } from "@tsbison/report";

export function pageDataOf(analysis: Analysis, explanations = explanationsOf(analysis)): PageData {
  const { automaton, tables, sampleTexts, spec, dfa } = analysis;
  return buildPageData(
    automaton && tables && { automaton, tables, sampleTexts, explanations },
    spec && dfa && { spec, dfa },
  );
}

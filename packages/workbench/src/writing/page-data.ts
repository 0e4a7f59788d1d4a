import { explanationsOf, type Analysis } from "@tsbison/compiler";
import { buildPageData, type PageData } from "@tsbison/report";

export function pageDataOf(analysis: Analysis): PageData {
  const { automaton, tables, sampleTexts, spec, dfa } = analysis;
  return buildPageData(
    automaton &&
      tables && { automaton, tables, sampleTexts, explanations: explanationsOf(analysis) },
    spec && dfa && { spec, dfa },
  );
}

import { analyze } from "@tsbison/compiler";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { optionsOf, type Texts } from "../../../tests/support/load.ts";
import { openPage } from "../src/page/page.ts";
import { pageDataOf } from "../src/writing/page-data.ts";

/** What a page has to go on: the data after its trip through JSON. */
export function pageOf(texts: Texts, explanations?: []) {
  return openPage(JSON.parse(JSON.stringify(pageDataOf(analyze(optionsOf(texts)), explanations))));
}

const calcFile = (name: string) =>
  readFileSync(join(__dirname, "../../../examples/calc", name), "utf8");

export const calc = { grammar: calcFile("calc.y"), scanner: calcFile("calc.l") };
export const calcSample = calcFile("sample.txt");

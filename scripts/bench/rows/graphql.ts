import { parse } from "graphql";
import { comparableReference } from "../../../grammars/graphql/test/mapping.ts";
import { describeValue } from "../harness/answers.ts";
import { withLibrary, withTsbison, type Builder } from "../harness/builders.ts";
import { DOCUMENT_END } from "../harness/drivers.ts";
import { contest, figureOf, onInput } from "../harness/measure.ts";
import { rounded, type Row, type Section } from "../harness/report.ts";
import { inBench, inRepository, type Settings } from "../harness/workspace.ts";
import { generateGraphql } from "../inputs/graphql.ts";
import { writeInput } from "./inputs.ts";

const FILES = ["y", "l"].map((ending) => inRepository(`grammars/graphql/graphql.${ending}`));

const withPackage = (noLocation: boolean): Builder =>
  withLibrary("graphqlPackage", inBench("contestants/graphql/package.ts"), {
    NO_LOCATION: String(noLocation),
  });

/** The largest public schemas have a megabyte or so. */
export const graphql: Row = (settings) => {
  const bytes = (settings.megabytes * 1e6) / 5;
  const operations = generateGraphql("operations", bytes);
  return [
    sectionOf(settings, "a GraphQL schema", [generateGraphql("schema", bytes).join("\n")]),
    sectionOf(settings, "GraphQL operations", [operations.join("\n")]),
    sectionOf(settings, "GraphQL operations one at a time, as a server does", operations),
  ];
};

function sectionOf(settings: Settings, what: string, documents: string[]): Section {
  const text = documents.join(DOCUMENT_END);
  const path = writeInput(settings, `${what.replace(/\W+/g, "-")}.graphql`, text);
  const input = (noLocation: boolean) => {
    const trees = documents.map((document) => parse(document, { noLocation }));
    return { path, answer: describeValue(comparableReference(trees)) };
  };
  const results = contest(settings, what, [
    onInput(settings, "tsbison", withTsbison("graphql", FILES), input(false)),
    onInput(settings, "graphql", withPackage(false), input(false)),
    onInput(settings, "graphql, noLocation", withPackage(true), input(true)),
  ]);
  const value = figureOf(results, "tsbison") / figureOf(results, "graphql");
  return {
    title: `Parse ${what}`,
    note: `${rounded(text.length / 1e6)} MB in ${rounded(documents.length)} document(s), with grammars/graphql.`,
    results,
    goals: [{ label: "Time over that of the graphql package", value, limit: 1 }],
  };
}

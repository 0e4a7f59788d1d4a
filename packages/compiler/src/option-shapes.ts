import { nearestName } from "@tsbison/core";
import type { GenerateOptions } from "./api.ts";

type Shape = readonly [description: string, fits: (value: unknown) => boolean];

const isString = (value: unknown): boolean => typeof value === "string";
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const STRING: Shape = ["a string", isString];
const BOOLEAN: Shape = ["true or false", (value) => typeof value === "boolean"];
const LIST: Shape = [
  "an array of strings",
  (value) => Array.isArray(value) && value.every(isString),
];
const TABLE: Shape = [
  "an object of strings",
  (value) => isRecord(value) && Object.values(value).every(isString),
];
const FILE: Shape = [
  "{ name, text }, both strings",
  (value) => isRecord(value) && isString(value.name) && isString(value.text),
];

const SHAPES: Record<keyof GenerateOptions, Shape> = {
  grammar: FILE,
  scanner: FILE,
  target: STRING,
  importExtension: STRING,
  actions: BOOLEAN,
  filePrefix: STRING,
  output: STRING,
  sourceMaps: BOOLEAN,
  warnings: LIST,
  define: TABLE,
  forceDefine: TABLE,
  yacc: BOOLEAN,
  debug: BOOLEAN,
  locations: BOOLEAN,
  namePrefix: STRING,
  report: LIST,
  graph: BOOLEAN,
  xml: BOOLEAN,
  scannerOptions: LIST,
  limits: ["an object of numbers", isRecord],
};

/** What a type checker would have told a caller who writes JavaScript. */
export function shapeProblems(options: unknown): string[] {
  if (!isRecord(options))
    return ["the options must be an object, such as { grammar: { name, text } }"];
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (Object.hasOwn(SHAPES, name)) {
      const [description, fits] = SHAPES[name as keyof GenerateOptions];
      return fits(value) ? [] : [`the option ${name} must be ${description}`];
    }
    const near = nearestName(name, Object.keys(SHAPES));
    return [`unknown option "${name}"${near ? `; did you mean "${near}"?` : ""}`];
  });
}

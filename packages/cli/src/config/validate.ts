import type { Diagnostics } from "@tsbison/core";
import type { ErrorObject } from "ajv";
import configSchema from "../../../../config.schema.json";
import { didYouMean } from "../failure.ts";
import { pointerTo, type LocatedJson } from "./read-json.ts";

const TYPE_NAMES: Record<string, string> = {
  array: "a list",
  boolean: "true or false",
  integer: "a whole number",
  number: "a number",
  object: "an object",
  string: "a string",
};

export function validateConfig(json: LocatedJson, diagnostics: Diagnostics): Promise<void> {
  return validateJson(json, configSchema, "the config", diagnostics);
}

/** Reports each way in which a file departs from its schema, at its place. `whole` is what to call it. */
export async function validateJson(
  json: LocatedJson,
  schema: object,
  whole: string,
  diagnostics: Diagnostics,
): Promise<void> {
  const { Ajv } = await import("ajv");
  const ajv = new Ajv({ allErrors: true, verbose: true, strict: false, validateSchema: false });
  const validate = ajv.compile(schema);
  validate(json.value);
  for (const error of validate.errors ?? []) {
    if (error.schemaPath.includes("/anyOf/")) continue;
    const unknown: string | undefined = error.params.additionalProperty;
    const span =
      unknown === undefined
        ? json.valueSpans.get(error.instancePath)
        : json.keySpans.get(pointerTo(error.instancePath, unknown));
    diagnostics.error(
      "invalid-config",
      span ?? json.valueSpans.get("")!,
      explain(error, whole, schema === configSchema),
    );
  }
}

function explain(
  { keyword, params, instancePath, parentSchema, message }: ErrorObject,
  whole: string,
  isConfig: boolean,
): string {
  const subject = instancePath ? subjectOf(instancePath) : whole;
  switch (keyword) {
    case "additionalProperties": {
      const known = Object.keys(parentSchema!.properties).map((name) => `"${name}"`);
      const name = `"${params.additionalProperty}"`;
      const isMisplaced = isConfig && !instancePath && params.additionalProperty in targetOptions;
      const help = isMisplaced ? `; it belongs in an item of "targets"` : didYouMean(name, known);
      return `unknown option ${name}${help}`;
    }
    case "anyOf":
      return `${subject} needs a "grammar", a "scanner" or both`;
    case "required":
      return `${subject} needs "${params.missingProperty}"`;
    case "enum":
      return `${subject} must be one of "${params.allowedValues.join('", "')}"`;
    case "type": {
      const types: string[] = [params.type].flat();
      return `${subject} must be ${types.map((type) => TYPE_NAMES[type]).join(", or ")}`;
    }
    case "minItems":
    case "minLength":
      return `${subject} must not be empty`;
    default:
      return `${subject} ${message}`;
  }
}

const targetOptions = configSchema.definitions.target.properties;

function subjectOf(pointer: string): string {
  const [parent, last] = ["", ...pointer.split("/")].slice(-2);
  if (!/^\d+$/.test(last)) return `"${last}"`;
  return parent === "targets" ? "a target" : `an item of "${parent}"`;
}

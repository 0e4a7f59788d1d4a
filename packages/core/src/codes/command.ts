/** Options, files, the type check, and a program under `run`. */
export const COMMAND_CODES = {
  exception: "error",
  "file-error": "error",
  "input-error": "error",
  "invalid-config": "error",
  "invalid-json": "error",
  "invalid-options": "error",
  "missing-file": "error",
  "module-name-clash": "error",
  "not-imported": "error",
  "type-error": "error",

  "import-differs": "other",
  "module-type": "module-type",
  "no-partner": "other",
  "report-needs-grammar": "other",
} as const;

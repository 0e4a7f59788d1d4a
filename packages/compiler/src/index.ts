export type * from "./api.ts";
export { warningCategories } from "./diagnostics/categories.ts";
export { formatDiagnostic } from "./diagnostics/format.ts";
export { publishDiagnostic } from "./diagnostics/publish.ts";
export { usageProblems } from "./usage.ts";

export * from "./model.ts";
export { meansCondition } from "./files/condition-names.ts";
export * from "./files/file-code.ts";
export * from "./files/pieces.ts";
export * from "./files/token-table.ts";
export * from "./files/user-code.ts";
export * from "./hooks/hooks.ts";
export * from "./hooks/names-in-scope.ts";
export * from "./syntax/read-code.ts";

export function loadImporter(): typeof import("@tsbison/import/stray-c");

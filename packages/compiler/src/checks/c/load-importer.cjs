// CommonJS, since only `require` loads on first use and without waiting.
exports.loadImporter = () => require("@tsbison/import/stray-c");

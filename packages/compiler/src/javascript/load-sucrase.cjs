// The parts of sucrase's `transform`, which are used one by one so that its tokens can be read.
// CommonJS, since only `require` loads on first use and without waiting.
exports.loadSucrase = () => ({
  parse: require("sucrase/dist/parser").parse,
  TokenType: require("sucrase/dist/parser/tokenizer/types").TokenType,
  ContextualKeyword: require("sucrase/dist/parser/tokenizer/keywords").ContextualKeyword,
  isTopLevelDeclaration: require("sucrase/dist/parser/tokenizer").isTopLevelDeclaration,
  IdentifierRole: require("sucrase/dist/parser/tokenizer").IdentifierRole,
  NameManager: require("sucrase/dist/NameManager").default,
  HelperManager: require("sucrase/dist/HelperManager").HelperManager,
  TokenProcessor: require("sucrase/dist/TokenProcessor").default,
  RootTransformer: require("sucrase/dist/transformers/RootTransformer").default,
  identifyShadowedGlobals: require("sucrase/dist/identifyShadowedGlobals").default,
  getTSImportedNames: require("sucrase/dist/util/getTSImportedNames").default,
});

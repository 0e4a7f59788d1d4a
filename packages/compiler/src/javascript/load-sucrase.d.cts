export function loadSucrase(): {
  parse: typeof import("sucrase/dist/types/parser").parse;
  TokenType: typeof import("sucrase/dist/types/parser/tokenizer/types").TokenType;
  ContextualKeyword: typeof import("sucrase/dist/types/parser/tokenizer/keywords").ContextualKeyword;
  isTopLevelDeclaration: typeof import("sucrase/dist/types/parser/tokenizer").isTopLevelDeclaration;
  IdentifierRole: typeof import("sucrase/dist/types/parser/tokenizer").IdentifierRole;
  NameManager: typeof import("sucrase/dist/types/NameManager").default;
  HelperManager: typeof import("sucrase/dist/types/HelperManager").HelperManager;
  TokenProcessor: typeof import("sucrase/dist/types/TokenProcessor").default;
  RootTransformer: typeof import("sucrase/dist/types/transformers/RootTransformer").default;
  identifyShadowedGlobals: typeof import("sucrase/dist/types/identifyShadowedGlobals").default;
  getTSImportedNames: typeof import("sucrase/dist/types/util/getTSImportedNames").default;
};

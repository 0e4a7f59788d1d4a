export default {
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["/node_modules/", "/dist/"],
  testTimeout: 120_000,
  // The one library that comes only as an ES module goes through the transform as well.
  transform: { "\\.ts$|get-east-asian-width": "<rootDir>/scripts/jest-transform.cjs" },
  transformIgnorePatterns: ["/node_modules/(?!get-east-asian-width/)"],
};

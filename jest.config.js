export default {
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["/node_modules/", "/dist/"],
  testTimeout: 120_000,
  transform: { "\\.ts$": "<rootDir>/scripts/jest-transform.cjs" },
};

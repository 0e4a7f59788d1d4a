// Node reads these at every start, and the tests start it thousands of times, with no use for TLS.
delete process.env.NODE_EXTRA_CA_CERTS;

/** Each of these starts many processes. They run under LONG_TESTS=1, or when they are named. */
const LEFT_TO_THE_LONG_RUN = [
  "packages/cli/test/(grade|imports|makefile|names).test.ts",
  "tests/(labs|library|lsp/typing).test.ts",
];
const isQuickRun = process.env.LONG_TESTS !== "1" && process.argv.length <= 2;

export default {
  testMatch: ["**/*.test.ts"],
  testPathIgnorePatterns: ["/node_modules/", "/dist/", ...(isQuickRun ? LEFT_TO_THE_LONG_RUN : [])],
  // The extension has the same name as the package.
  modulePathIgnorePatterns: ["<rootDir>/editors"],
  testTimeout: 240_000,
  // Many tests wait for a process, so even a machine of two cores has work for two workers.
  maxWorkers: "100%",
  testSequencer: "<rootDir>/scripts/jest-sequencer.cjs",
  // The one library that comes only as an ES module goes through the transform as well.
  transform: { "\\.ts$|get-east-asian-width": "<rootDir>/scripts/jest-transform.cjs" },
  transformIgnorePatterns: ["/node_modules/(?!get-east-asian-width/)"],
};

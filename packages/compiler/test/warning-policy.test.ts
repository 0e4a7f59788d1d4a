import { readWarningPolicy } from "../src/diagnostics/warning-policy.ts";

const categories = [
  { name: "other", enabled: "default" },
  { name: "counterexamples", enabled: "default" },
  { name: "empty-rule", enabled: "all" },
  { name: "yacc", enabled: "named" },
];

test.each([
  [[], "ww--"],
  [["all"], "www-"],
  [[""], "www-"],
  [["everything"], "wwww"],
  [["no-none"], "wwww"],
  [["none", "yacc"], "---w"],
  [["no-cex,empty-rule"], "w-w-"],
  [["error"], "ee--"],
  [["error=all"], "eee-"],
  [["none", "error=other"], "e---"],
  [["error=other", "no-other"], "-w--"],
  [["no-error=other", "error"], "we--"],
  [["error=other", "no-error"], "ew--"],
  [["error=empty-rule", "no-error=empty-rule"], "www-"],
  [["no-error=yacc"], "ww--"],
  [["n", "y"], "---w"],
  [["a,no-o"], "-ww-"],
  [["no-ce", "error=emp"], "w-e-"],
])("-W %j gives %s", (flags, expected) => {
  const policy = readWarningPolicy(flags, categories);
  const letter = ({ name }) => (!policy.isEnabled(name) ? "-" : policy.isError(name) ? "e" : "w");
  expect(categories.map(letter).join("")).toBe(expected);
  expect(policy.problems).toEqual([]);
});

test("an unknown category is named, with the nearest one", () => {
  expect(readWarningPolicy(["no-error=empty-rules"], categories).problems).toEqual([
    'unknown warning category "empty-rules"; did you mean "empty-rule"?',
  ]);
});

test("only bison's names may be cut short, and only where one is meant", () => {
  const more = [...categories, { name: "empty-match", enabled: "named" }];
  const policy = readWarningPolicy(["empty"], more);
  expect([policy.isEnabled("empty-rule"), policy.isEnabled("empty-match")]).toEqual([true, false]);
  expect(readWarningPolicy(["empty-ma", "conflicts"], more).problems).toEqual([
    'unknown warning category "empty-ma"; did you mean "empty-match"?',
    'warning category "conflicts" may be conflicts-rr or conflicts-sr',
  ]);
});

import { writeBackupReport, writeScannerStatistics } from "@tsbison/report";
import { build, rules } from "../../lexer-spec/test/automata/build.ts";

function reports(text: string) {
  const { spec, dfa } = build(text);
  return { backup: writeBackupReport(spec, dfa), statistics: writeScannerStatistics(spec, dfa) };
}

test("the backing-up report lists the states that flex's does", () => {
  const entry = (state: number, lines: string, text: string, next: string) =>
    `State #${state} is non-accepting -\n associated rule line numbers:\n\t${lines}\n` +
    ` reached by: "${text}"\n out-transitions: ${next}\n jam-transitions: EOF [^${next}]\n\n`;
  expect(reports(rules("foo", "foobar")).backup).toBe(
    entry(3, "2\t3", "fo", "o") +
      entry(5, "3", "foob", "a") +
      entry(6, "3", "fooba", "r") +
      "3 backing up (non-accepting) states.\n",
  );
});

test("a catch-all rule removes backing up", () => {
  const { backup, statistics } = reports(rules("foo", "foobar", "[a-z]+"));
  expect(backup).toBe("No backing up.\n");
  expect(statistics).toContain("\n  No backing up\n");
});

test("a start state backs up only when a match can return to it", () => {
  expect(reports(rules("ab")).backup).toBe("No backing up.\n");
  expect(reports(rules("a*b")).backup).toContain("1 backing up");
});

test("the statistics count the automata", () => {
  expect(reports("%x C\n" + rules("^ab", "<C>c+/d+")).statistics).toBe(`test.l usage statistics:
  15 NFA states
  9 DFA states (11 before minimization)
  2 rules
  1 backing-up (non-accepting) states
  Beginning-of-line patterns used
  1 rules with variable trailing context
  2 start conditions
  5 equivalence classes created
  9 state/nextstate pairs created
  50 total table entries needed
`);
});

import { textOf } from "@tsbison/core";
import { rules, tryBuild } from "./build.ts";

function refusals(text: string, limits = {}) {
  const { dfa, errors } = tryBuild(text, limits);
  expect(dfa).toBeUndefined();
  return errors.map(({ span, message, fix }) => `${textOf(span)}: ${message}; ${fix?.message}`);
}

test("an exponential DFA is blamed on its rule, not on a longer one", () => {
  expect(refusals(rules("[a-z]+", "(a|b)*a(a|b){40}", "b{500}"))).toEqual([
    expect.stringMatching(/^\(a\|b\)\*a\(a\|b\)\{40\}: .* 250,000 states.*dfaStates=500000$/),
  ]);
});

test("each pattern that expands too far is named", () => {
  expect(refusals(rules("a{1000}{1000}", "b", "c/d{1000}{1000}"))).toEqual([
    expect.stringMatching(/^a\{1000\}\{1000\}: .* 500,000 NFA states.*nfaStates=1000000$/),
    expect.stringMatching(/^c\/d/),
  ]);
});

test.each(["a", '""'])("definitions that double %s 40 times are never expanded", (seed) => {
  const doubling = Array.from({ length: 40 }, (_, n) => `D${n + 1} {D${n}}|{D${n}}x?\n`).join("");
  expect(refusals(`D0 ${seed}\n${doubling}${rules("b", "{D40}")}`)).toEqual([
    expect.stringMatching(/^\{D40\}: this pattern is too large/),
  ]);
});

test("patterns that are too large only together name the largest", () => {
  expect(refusals(rules("a{40}", "b{60}", "c{40}"), { nfaStates: 100 })).toEqual([
    expect.stringMatching(/^b\{60\}: the patterns together/),
  ]);
});

test("few states with huge sets run out of memory or work, not of patience", () => {
  expect(refusals(rules("x", "(a?){900}"), { dfaStates: 1000 })).toEqual([
    expect.stringMatching(/^\(a\?\)\{900\}: the scanner's DFA needs more (memory|work)/),
  ]);
});

test("a raised limit lets the scanner through", () => {
  const text = rules("(a|b)*a(a|b){8}");
  expect(refusals(text, { dfaStates: 300 })).toHaveLength(1);
  expect(tryBuild(text, { dfaStates: 600 }).dfa?.stateCount).toBe(513);
});

import { HOOK_CASES, variantsOf } from "./hook-cases.ts";
import { scan } from "./scan.ts";

describe.each(HOOK_CASES)("%s", (_name, rules, input, output) => {
  test.each(variantsOf(rules))("%s", (_variant, scanner) => {
    expect(scan(scanner, input)).toBe(output);
  });
});

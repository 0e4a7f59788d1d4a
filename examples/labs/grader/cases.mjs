import { readFileSync } from "node:fs";
import { join } from "node:path";

/** A case in cases.txt is `=== name`, the input, `---`, and what it must print. */
export function casesOf(step) {
  const text = readFileSync(join(step.home, "cases.txt"), "utf8").replaceAll("\r\n", "\n");
  const [, ...cases] = text.split(/^=== /m);
  return cases.map((each) => {
    const [, name, input, expected] = /^(.*)\n([^]*?)^---\n([^]*)/m.exec(each);
    return { name, input, expected: expected.trimEnd() };
  });
}

// `npm start`: runs the calculator on its sample, whose bad line is there on purpose.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

const ERRORS_IN_INPUT = 1;
const files = ["calc.y", "calc.l", "sample.txt"].map((name) => `examples/calc/${name}`);

console.log(`$ cat ${files[2]}\n${readFileSync(files[2], "utf8")}`);
console.log(`$ npx tsbison run ${files.join(" ")}`);
const { status } = spawnSync(process.execPath, ["bin/tsbison.cjs", "run", ...files], {
  stdio: "inherit",
});
process.exitCode = status === ERRORS_IN_INPUT ? 0 : (status ?? 1);

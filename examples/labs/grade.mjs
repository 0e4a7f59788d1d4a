// node grade.mjs STEP [FOLDER] [--all]: `tsbison grade` for one of these steps.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const words = process.argv.slice(2);
const flags = words.filter((word) => word === "--all");
const [number, folder = ".", ...extra] = words.filter((word) => word !== "--all");
const labs = dirname(fileURLToPath(import.meta.url));
const step = readdirSync(labs).find((name) => name.startsWith(`${number}-`));
if (!step || extra.length > 0) refuse("usage: node grade.mjs 1|2|3|4 [FOLDER] [--all]");

const lab = join(labs, step);
const { files } = JSON.parse(readFileSync(join(lab, "lab.json"), "utf8"));
for (const file of files.map((name) => join(folder, name))) {
  if (!existsSync(file)) refuse(`There is no ${file}. Start from ${join(lab, "starter")}.`);
}

const home = dirname(createRequire(import.meta.url).resolve("tsbison/package.json"));
const command = [join(home, "bin/tsbison.cjs"), "grade", ...flags, "--", lab, folder];
process.exitCode = spawnSync(process.execPath, command, { stdio: "inherit" }).status ?? 1;

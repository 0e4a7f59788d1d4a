// Installs the dependencies and builds dist/, each only when it is missing or out of date.
// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

function isInstalled() {
  return Object.entries(readJson("package-lock.json").packages).every(([path, locked]) => {
    if (!path.startsWith("node_modules/") || locked.optional) return true;
    const manifest = join(path, "package.json");
    if (!existsSync(join(root, manifest))) return false;
    return locked.link || readJson(manifest).version === locked.version;
  });
}

function lastChange(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return stats.mtimeMs;
  const names = readdirSync(path).filter((name) => name !== "node_modules" && name !== "test");
  return Math.max(0, ...names.map((name) => lastChange(join(path, name))));
}

function isBuilt() {
  const stamp = join(root, "dist", ".built");
  const inputs = [
    "packages",
    "scripts",
    "examples",
    "package.json",
    "config.schema.json",
    "lab.schema.json",
  ];
  return (
    existsSync(stamp) &&
    inputs
      .map((input) => join(root, input))
      .filter(existsSync)
      .every((input) => lastChange(input) <= lastChange(stamp))
  );
}

function run(command) {
  // To standard error, since `npm pack --json` and the like own standard output.
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// `prepare` runs inside an install, which must not start another.
if (!process.argv.includes("--no-install") && !isInstalled()) run("npm ci --include=dev");
if (!isBuilt()) run("npm run --silent build");

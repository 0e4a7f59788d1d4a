#!/usr/bin/env bash
# Installs the package into empty folders, from `npm pack`'s tarball and from a git+file:// URL of
# the last commit, and uses it there as a user would.
set -euo pipefail
repository="$(cd "$(dirname "$0")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

expect() {
  local wanted="$1" printed
  shift
  printed="$("$@")"
  [[ "$printed" == "$wanted" ]] || {
    printf '%s\n  printed: %s\n  wanted:  %s\n' "$*" "$printed" "$wanted" >&2
    exit 1
  }
}

prove() {
  mkdir "$scratch/$1"
  cd "$scratch/$1"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --loglevel=error --no-audit --no-fund "$2"
  cp node_modules/tsbison/examples/calc/calc.{y,l} .
  echo "2 * (3 + 4)" >input.txt

  npx --no tsbison calc.y calc.l
  expect "calc.parser.ts calc.scanner.ts calc.tokens.ts" echo calc.*.ts
  expect 14 npx --no tsbison run calc.y calc.l input.txt
  npx --no tsbison check calc.y calc.l
  npx --no -- tsbison --help >help.txt
  grep -q -- --out-dir help.txt
  npx --no -- tsbison --html calc.y calc.l
  npx --no tsbison playground
  expect "calc.html playground.html" echo [cp]*.html

  cp -r node_modules/tsbison/examples/labs labs
  node labs/grade.mjs 1 labs/1-scanner/solution >report.txt
  grep -q "^pass  no type errors" report.txt

  echo '{ "targets": [{ "grammar": "calc.y", "scanner": "calc.l", "outDir": "js",
    "target": "js", "prettier": true }] }' >tsbison.config.json
  npx --no tsbison
  expect 3 node --input-type=module -e 'import { parse } from "./js/calc.parser.js"; parse("1+2\n")'

  printf '%%option main\n%%%%\ncat  yyout.write("dog");\n' >pets.l
  npx --no -- tsflex pets.l --target js
  expect "a dog" node pets.scanner.js <<<"a cat"

  cat >library.ts <<'END'
import { generate, type GenerateResult } from "tsbison";
const result: GenerateResult = generate({ grammar: { name: "a.y", text: "%%\ns: 'a';" } });
console.log(result.files.some(({ name }) => name === "a.parser.ts"), result.diagnostics.length);
END
  npx --no -- tsc --strict --module nodenext library.ts
  expect "true 0" node library.js
  echo "Installed from $1: works."
}

prove_bundlers() {
  local name names=()
  for name in vite rollup esbuild webpack; do
    names+=("$name@$(node -p "require('$repository/package.json').devDependencies.$name")")
  done
  npm install --loglevel=error --no-audit --no-fund "${names[@]}"
  rm calc.*.ts tsbison.config.json
  echo 'import { parse } from "./calc.y"; parse("6 * 7\n");' >main.js
  cat >build.js <<'END'
const { default: tsbison } = await import(`tsbison/${process.argv[2]}`);
const bundler = await import(process.argv[2]);
const [plugins, dir] = [[tsbison()], `${process.cwd()}/out`];
const webpack = { mode: "production", entry: "./main.js", output: { path: dir }, plugins };
await {
  vite: () => bundler.build({ plugins, logLevel: "warn", build: { ssr: "main.js", outDir: dir } }),
  rollup: async () => (await bundler.rollup({ input: "main.js", plugins })).write({ dir }),
  esbuild: () => bundler.build({ entryPoints: ["main.js"], bundle: true, outdir: dir, plugins }),
  webpack: () => new Promise((done) => bundler.default(webpack, done)),
}[process.argv[2]]();
END
  for name in vite rollup esbuild webpack; do
    rm -rf out calc.y.d.ts
    node build.js "$name"
    expect 42 node out/main.js
    expect calc.y.d.ts ls calc.y.d.ts
  done
  echo "The four bundlers build with it."
}

cd "$repository"
tarball="$(npm pack --silent --pack-destination "$scratch" | tail -n 1)"
prove tarball "$scratch/$tarball"
prove_bundlers
prove git "git+file://$repository#$(git -C "$repository" rev-parse HEAD)"

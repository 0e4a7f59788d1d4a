#!/usr/bin/env bash
# Runs the tests of `run`, `check` and `grade` on other versions of Node, whose module hooks differ:
# 22.12 has only the hooks on a thread of their own, 22.17 and 24.4 have the first form of those on
# the program's thread, and the latest of each line have the present one.
set -euo pipefail
cd "$(dirname "$0")/.."
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

versions=("$@")
((${#versions[@]})) || versions=(22.12.0 22.17.0 22 24.4.0 24)
node scripts/ensure-built.js
for version in "${versions[@]}"; do
  mkdir "$scratch/$version"
  npm install --prefix "$scratch/$version" --loglevel=error --no-audit --no-fund "node@$version"
  other="$scratch/$version/node_modules/node/bin/node"
  echo "Node $("$other" --version)"
  "$other" node_modules/jest/bin/jest.js packages/cli/test/{run,imports,views,check,grade}.test.ts
  rm -rf "${scratch:?}/$version"
done

// Each hook links, and compiles with nothing unused, when it is the only one that a file names.
import { HOOKS } from "@tsbison/actions";
import { generate } from "@tsbison/compiler";
import { join } from "node:path";
import { execute, folderWith, root, writeInto } from "../support/cli.ts";
import { optionsOf } from "../support/load.ts";

function useOf({ name, form }) {
  if (name === "YYBACKUP") return "YYBACKUP(1, 1);";
  if (form === "method")
    return name === "input" ? "input();" : name === "output" ? 'output("");' : `void ${name};`;
  return form === "jump" ? `if (Date.now()) ${name};` : `void ${name};`;
}

test("every hook", () => {
  const folder = folderWith({ "package.json": '{ "type": "module" }' });
  const hooks = [...new Set(HOOKS.values())].filter(
    ({ name }) => !/^(BEGIN|yy_push_state|yygroups)$/.test(name),
  );
  const refused = hooks.filter((hook, index) => {
    const use = useOf(hook);
    const texts =
      hook.owner === "scanner" || hook.needsScanner
        ? { scanner: `%%\na { ${use} }\n` }
        : { grammar: `%%\ns: 'a' { ${use} } ;` };
    const { files } = generate(optionsOf({ ...texts, sourceMaps: false }));
    writeInto(
      join(folder, `${index}-${hook.name}`),
      Object.fromEntries(files.map((f) => [f.name, f.text])),
    );
    return files.length === 0;
  });
  const flags = "strict noUnusedLocals noUnusedParameters noEmit"
    .split(" ")
    .map((flag) => [flag, true]);
  const compilerOptions = {
    ...Object.fromEntries(flags),
    module: "nodenext",
    types: [],
    allowUnreachableCode: false,
  };
  writeInto(folder, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const tsc = join(root, "node_modules/typescript7/bin/tsc");
  const { stdout } = execute(process.execPath, [tsc, "-p", "."], { cwd: folder });
  expect({ refused, stdout }).toEqual({ refused: [], stdout: "" });
});

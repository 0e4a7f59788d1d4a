// TypeScript itself compiles what erasing cannot: namespaces, decorators, `accessor`, `using`, JSX.
import type { CompilerOptions } from "typescript";
import type { TextFile } from "../api.ts";
import { headerOf } from "./layout.ts";
import { loadTypeScript } from "./load-typescript.cjs";
import type { JavaScript } from "./to-javascript.ts";

/** Text that is not TypeScript. */
export class CodeSyntaxError extends SyntaxError {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

export function transpile(
  { name, text }: TextFile,
  isCommonJs: boolean,
  settings: CompilerOptions = {},
): JavaScript {
  const ts = loadTypeScript();
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource, experimentalDecorators } = settings;
  const isAutomatic = jsx === ts.JsxEmit.ReactJSX || jsx === ts.JsxEmit.ReactJSXDev;
  // TypeScript would put its helpers above the header, or drop it with a type that follows it.
  const header = headerOf(text);
  const isOwnHeader = !header.includes("@jsx");
  const lines = isOwnHeader ? header.split("\n").length - 1 : 0;
  const body = isOwnHeader ? header.replace(/[^\n]/g, " ") + text.slice(header.length) : text;
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(body, {
    fileName: name.endsWith("x") ? "module.tsx" : "module.ts",
    reportDiagnostics: true,
    compilerOptions: {
      ...{ jsxFactory, jsxFragmentFactory, jsxImportSource, experimentalDecorators },
      jsx: isAutomatic || jsxImportSource ? ts.JsxEmit.ReactJSX : ts.JsxEmit.React,
      target: ts.ScriptTarget.ES2022,
      module: isCommonJs ? ts.ModuleKind.CommonJS : ts.ModuleKind.Preserve,
      useDefineForClassFields: settings.useDefineForClassFields ?? !experimentalDecorators,
      newLine: ts.NewLineKind.LineFeed,
      sourceMap: true,
    },
  });
  const fault = diagnostics?.find(({ file }) => file);
  if (fault) {
    throw new CodeSyntaxError(
      ts.flattenDiagnosticMessageText(fault.messageText, "\n"),
      fault.start!,
    );
  }
  const code = outputText.slice(0, outputText.lastIndexOf("//# sourceMappingURL="));
  return {
    text: (isOwnHeader ? header : "") + code,
    map: () => {
      const map = JSON.parse(sourceMapText!);
      return { ...map, mappings: ";".repeat(lines) + map.mappings };
    },
  };
}

// All the code that `import ... from "tsbison"` gives; its types are the compiler's api.ts.
export { formatDiagnostic, generate } from "@tsbison/compiler";

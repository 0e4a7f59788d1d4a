// All that `import ... from "tsbison"` gives.
export type * from "@tsbison/compiler";

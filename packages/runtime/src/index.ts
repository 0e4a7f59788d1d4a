// The drivers are ordinary checked TypeScript, but nothing runs them here: codegen copies from their
// text the declarations and class members that a pair of files needs. Top-level names are public
// or start with `yy`. What differs from one grammar to the next is declared in each generated.ts.
import parserApi from "./parser/api.ts?raw";
import parserClassic from "./parser/classic.ts?raw";
import locations from "./parser/locations.ts?raw";
import parser from "./parser/parser.ts?raw";
import recovery from "./parser/recovery.ts?raw";
import reporter from "./parser/reporter.ts?raw";
import signals from "./parser/signals.ts?raw";
import stack from "./parser/stack.ts?raw";
import tracer from "./parser/tracer.ts?raw";
import parserTypes from "./parser/types.ts?raw";
import accessors from "./scanner/accessors.ts?raw";
import scannerApi from "./scanner/api.ts?raw";
import buffer from "./scanner/buffer.ts?raw";
import files from "./scanner/files.ts?raw";
import groups from "./scanner/groups.ts?raw";
import hooks from "./scanner/hooks.ts?raw";
import inputs from "./scanner/inputs.ts?raw";
import match from "./scanner/match.ts?raw";
import matcher from "./scanner/matcher.ts?raw";
import scanner from "./scanner/scanner.ts?raw";
import source from "./scanner/source.ts?raw";
import scannerTypes from "./scanner/types.ts?raw";
import walks from "./scanner/walks.ts?raw";
import host from "./shared/host.ts?raw";
import jump from "./shared/jump.ts?raw";
import problem from "./shared/problem.ts?raw";
import tokens from "./shared/tokens.ts?raw";
import unpack from "./shared/unpack.ts?raw";

export type { Features } from "./features.ts";

/** In the order in which they are emitted: a class comes after the one that it extends. */
export const runtimeSources: Record<"shared" | "scanner" | "parser", readonly string[]> = {
  shared: [tokens, problem, jump, host, unpack],
  scanner: [
    ...[scannerTypes, scannerApi, source, files, buffer, walks, groups],
    ...[match, inputs, matcher, hooks, accessors, scanner],
  ],
  parser: [
    parserTypes,
    signals,
    parserApi,
    parserClassic,
    locations,
    stack,
    tracer,
    reporter,
    recovery,
    parser,
  ],
};

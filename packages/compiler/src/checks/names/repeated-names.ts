// Each block parses alone, so only across blocks does it show that two have one name.
import type { UserName } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
import type { Subject } from "../subject.ts";

export function checkRedeclarations({ user }: Subject, diagnostics: Diagnostics): void {
  // C declares a function ahead of its definition, and that has its own message.
  if (diagnostics.errorCount > 0) return;
  const first = new Map<string, UserName>();
  for (const each of user.declarations) {
    if (each.kind === "type") continue;
    const key = `${each.module} ${each.isLocal} ${each.name}`;
    const earlier = first.get(key) ?? each;
    first.set(key, earlier);
    const isParameter = earlier.span.file !== each.span.file;
    if (earlier === each || isParameter || mayRepeat(earlier, each)) continue;
    diagnostics.error("duplicate-declaration", each.span, `${each.name} is declared twice`, {
      notes: [{ message: "it is first declared here", span: earlier.span }],
      fix: { message: "remove or rename one; a function needs no declaration ahead of its use" },
    });
  }
}

/** TypeScript merges namespaces and enums, and lets a `var` be declared again. */
function mayRepeat(...both: UserName[]): boolean {
  return both.some(({ keyword }) => ["var", "namespace", "enum"].includes(keyword));
}

export function checkRepeatedExports({ user }: Subject, diagnostics: Diagnostics): void {
  const declared = user.declarations.filter(
    ({ isExported, isListed, kind }) => isExported && !isListed && kind !== "type",
  );
  const places = new Map(declared.map(({ module, name, span }) => [`${module} ${name}`, span]));
  for (const { module, name, span } of user.listedExports.filter(({ isType }) => !isType)) {
    const other = places.get(`${module} ${name}`);
    if (!other) places.set(`${module} ${name}`, span);
    else {
      diagnostics.error("duplicate-export", span, `${name} is exported twice`, {
        notes: [{ message: "it is also exported here", span: other }],
        fix: { message: "remove one" },
      });
    }
  }
}

// Each block parses alone, so only across blocks does it show that two have one name.
import type { UserCode, UserName } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";

export function checkRedeclarations({ declarations }: UserCode, diagnostics: Diagnostics): void {
  const first = new Map<string, UserName>();
  for (const each of declarations) {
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

export function checkRepeatedExports(user: UserCode, diagnostics: Diagnostics): void {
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

import type { WarningCategory } from "@tsbison/core";

const listed: readonly WarningCategory[] = [];

/** Every `-W` name. Several stages may report under one. */
export const warningCategories: readonly WarningCategory[] = listed.filter(
  ({ name }, index) => listed.findIndex((other) => other.name === name) === index,
);

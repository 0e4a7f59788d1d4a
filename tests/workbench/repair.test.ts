import { GRAMMAR, SCANNER } from "../repair/language.ts";
import { describeInChromium, labelsOf, openPair, stepTo, textOf, typeInput } from "./browser.ts";

describeInChromium("the stepper, under repair", () => {
  test("shows what is inserted and deleted, and the tree of the repaired input", async () => {
    const page = await openPair(GRAMMAR, SCANNER);
    await typeInput(page, "x 1 );");
    expect(await stepTo(page, "error")).toMatch(/cannot take "number": missing '='$/);
    expect(await stepTo(page, "repair")).toMatch(/lets it go on: insert '=' and delete '\)'\.$/);
    expect(await stepTo(page, "insert")).toBe(
      "The repair inserts '=', which is now the lookahead.",
    );
    expect(await stepTo(page, "resume")).toMatch(/comes back to "number"/);
    expect(await stepTo(page, "discard")).toBe("The repair deletes ')'.");
    expect(await stepTo(page, "accept")).toBe(
      "The parser accepts the input as it has repaired it.",
    );
    expect(await textOf(page, ".badge.warning")).toBe("repaired");
    expect((await labelsOf(page, "svg text")).join(" ")).toContain("(inserted)");
  });
});

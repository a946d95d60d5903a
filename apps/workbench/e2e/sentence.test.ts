import { UtoolError } from "@utool/core";
import { test } from "vitest";
import { button, counts, field, fixture, open, page, textOf, useWorkbench } from "./workbench.js";

useWorkbench({
  parse: async (sentence) => {
    if (sentence === "Owl every.") throw new UtoolError(192, "the grammar has no parse");
    const parses = ["owl.mrs", "snow.mrs"].map((name) => fixture(name).replace(/^SENT.*\n/, ""));
    return `SENT: ${sentence}\n${parses.join("\n")}`;
  },
});

test("a typed sentence opens on its best parse, and the others are a step away", async () => {
  await open();
  await field("Sentence").fill("Every owl watched a mouse. Søren & <b>");
  await button("Parse").click();
  await textOf(page.locator(".sentence")).toBe("Every owl watched a mouse. Søren & <b>");
  await textOf(counts()).toBe("2|2");
  await button("Next parse").click();
  await textOf(counts()).toBe("1|1");
  await field("Sentence").fill("Owl every.");
  await field("Sentence").press("Enter");
  await textOf(page.getByRole("alert")).toContain("The grammar has no parse");
});

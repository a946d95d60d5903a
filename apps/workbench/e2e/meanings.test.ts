import { expect, test } from "vitest";
import {
  button,
  counts,
  example,
  field,
  fixture,
  graph,
  open,
  page,
  scopeLine,
  textOf,
  tree,
  useWorkbench,
} from "./workbench.js";

useWorkbench();

test("an MRS opens on its likely meanings, and the chosen one is logic with marked words", async () => {
  await open({ text: fixture("owl.mrs") });
  await textOf(counts()).toBe("2|2");
  await textOf(field("Scope").getByRole("option")).toBe("every owl > a mouse|a mouse > every owl");
  await textOf(field("Logic")).toBe("∀x (owl(x) → ∃y (mouse(y) ∧ watch(x, y)))");
  await textOf(page.locator(".sentence [data-rank='1']")).toBe("Every");
  await page.getByRole("option", { name: "a mouse > every owl" }).click();
  await textOf(field("Logic")).toMatch(/^∃x \(mouse/);
  await textOf(page.locator(".sentence [data-rank='1']")).toBe("a");
});

test("the keyboard reaches the meanings in a few steps", async () => {
  await open({ text: fixture("owl.mrs") });
  await textOf(scopeLine()).toBe("every owl > a mouse");
  // Six steps, or seven while work on the drawing still shows the button Cancel.
  for (let step = 0; step < 7 && (await page.locator("ol:focus").count()) === 0; step++)
    await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowDown");
  await textOf(scopeLine()).toBe("a mouse > every owl");
});

test("graph and tree open whole, on what takes scope, and one switch unfolds them", async () => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open({ text: example("curator") });
  for (const [view, drawing] of [
    ["Graph", graph()],
    ["Tree", tree()],
  ] as const) {
    await button(view).click();
    for (const isUnfolded of [false, true]) {
      await field("Unfold").setChecked(isUnfolded);
      await textOf(drawing.locator("text")).toContain("every curator");
      await expect.poll(() => drawing.getByText('named "Ines"').count()).toBe(Number(isUnfolded));
      const [inner, frame] = [
        await drawing.locator("svg").boundingBox(),
        await drawing.boundingBox(),
      ];
      expect(frame.height).toBeGreaterThan(500);
      expect(inner.width).toBeLessThanOrEqual(frame.width);
      expect(inner.height).toBeLessThanOrEqual(frame.height);
    }
  }
});

test("an MRS that is refused is still drawn and laid out, below its fault", async () => {
  await open({ text: fixture("dropped-subject.mrs") });
  await textOf(page.getByRole("alert")).toContain("no quantifier binds x3");
  await textOf(graph().locator(".node.at-fault text")).toContain("h1");
  await button("MRS").click();
  await field("The MRS").getByText("x4").first().hover();
  await textOf(field("The MRS").locator("var.pointed")).toBe("x4|x4|x4");
});

test("prose is told that it needs a parser", async () => {
  await open({ text: "Every owl watched a mouse." });
  await textOf(page.getByRole("alert")).toMatch(/needs a parser.*--grammar/);
});

test.each([undefined, "mrs-simple"])("prose gets the page's advice, codec %s", async (codec) => {
  await open({ text: "Every owl watched a mouse.", codec });
  await textOf(page.getByRole("alert")).toMatch(
    /sentence(, which)? needs a parser: start the workbench as utool display --grammar FILE, and/,
  );
  expect(await field("Sentence").count()).toBe(0);
});

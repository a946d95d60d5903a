import { expect, test } from "vitest";
import {
  button,
  choose,
  counts,
  example,
  field,
  fixture,
  flatFormula,
  graph,
  open,
  page,
  scopeLine,
  textOf,
  useWorkbench,
  openWhole,
  expand,
  showInput,
} from "./workbench.js";

useWorkbench();
const rows = () => field("Ambiguous pairs").locator("tbody tr");

test("a click in the table of pairs chooses, and the choice is drawn in the graph", async () => {
  await openWhole({ text: fixture("owl.mrs") });
  await expand("Narrow down");
  await textOf(rows().locator("td")).toBe("every owl|a mouse|1|1|0");
  await choose("a mouse above every owl");
  await textOf(counts()).toBe("2|1");
  await textOf(scopeLine()).toBe("a mouse > every owl");
  await textOf(page.locator(":focus")).toBe("No order of two words varies.");

  const ends = await graph()
    .locator(".choice")
    .evaluate((arrow: SVGPathElement) =>
      [0, arrow.getTotalLength()].map((length) => {
        const { x, y } = arrow
          .getPointAtLength(length)
          .matrixTransform(arrow.getScreenCTM() ?? undefined);
        return document
          .elementFromPoint(x, y + 15)
          ?.closest(".node")
          ?.querySelector("title")?.textContent;
      }),
    );
  expect(ends).toEqual(["h9", "h4"]);
  await button("Undo").click();
  await expect.poll(() => graph().locator(".choice").count()).toBe(0);
});

test("two fragments of the graph make a choice, and the focus survives Apply", async () => {
  await open({ text: fixture("three.clls") });
  await expand("Narrow down");
  const status = field("Narrow down").getByRole("status");
  await expect.poll(() => rows().count()).toBe(3);
  await graph().getByText("q3: a").click();
  await expect.poll(() => rows().count()).toBe(2);
  await graph().getByText("(b2)").click();
  await textOf(status).toBe("a (q3) above a (q2) would leave 3 readings.");
  await button("Apply").press("Enter");
  await textOf(counts()).toBe("6|3");
  await textOf(page.locator(":focus")).toBe("Apply");

  await graph().getByText("q2: a").click();
  await graph().getByText("q3: a").click();
  await textOf(status).toContain("holds in no reading.");
  await button("Swap").click();
  await textOf(status).toContain("holds in every reading.");
  await choose("a (q2) above a (q1)");
  await textOf(counts()).toBe("6|1");
  await flatFormula().toBe("a(egg,a(hen,a(fox,give)))");

  await button("Undo").click();
  await textOf(counts()).toBe("6|3");
  await button("Remove choice 1").click();
  await textOf(counts()).toBe("6");
});

test("where the pairs are past their limit, the readings can still be browsed", async () => {
  const operators = Array.from({ length: 22 }, (_, i) => `label(x${i} g(k${i})) dom(k${i} v)`);
  const shared = "label(v v) label(w w) label(t f(h)) dom(h v) dom(h w)";
  await open({ text: `[${shared} ${operators.join(" ")}]` });
  await expand("Narrow down");
  await textOf(field("Ambiguous pairs")).toContain("too much memory");
  await textOf(counts()).toBe("2.6 × 10²²");
  await textOf(graph()).toContain("x21: g");
  await button("Next reading").click();
  await expect.poll(() => field("Go to reading number").inputValue()).toBe("2");
  await flatFormula().toContain("dom(k21");
});

test("choices that no reading meets are named", async () => {
  await openWhole({
    text: example("curator"),
    outscopes: [
      ["h4", "h22"],
      ["h22", "h4"],
    ],
  });
  await textOf(counts()).toBe("84|0");
  await textOf(page.locator(".faults")).toContain("none lets every curator (h4) outscope");
});

test("it opens on the natural reading, and switches to distinct meanings", async () => {
  const natural = "Ines > every curator [a museum] > probably > some painting";
  await openWhole({ text: example("curator") });
  await textOf(scopeLine()).toBe(natural);
  await button("Next reading").click();
  await button("Distinct meanings").click();
  await textOf(counts()).toBe("84|15");
  await textOf(page.locator(".tools .stepper")).toContain("of 15");
  await textOf(scopeLine()).toBe(natural);
  await button("All readings").click();
  await textOf(counts()).toBe("84");
});

test("the meanings go by the quantifiers of the chosen grammar", async () => {
  await open({ text: fixture("owl.mrs").replace(/_every_q|_a_q/g, "exist_q"), distinct: true });
  await textOf(counts()).toBe("2|2");
  await showInput();
  await field("Quantifiers").selectOption("matrix");
  await textOf(counts()).toBe("2|1");
});

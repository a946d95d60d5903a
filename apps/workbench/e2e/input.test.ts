import { examples, standardRegistry } from "@utool/codecs";
import { solve } from "@utool/core";
import { expect, test } from "vitest";
import {
  button,
  context,
  counts,
  editor,
  example,
  field,
  fixture,
  formula,
  graph,
  open,
  page,
  scopeLine,
  textOf,
  useWorkbench,
  openWhole,
  flatFormula,
} from "./workbench.js";

useWorkbench();
const format = () => field("Format").locator("option:checked");

test("every example opens, and the first is there from the start", async () => {
  await open();
  await expect.poll(() => editor().inputValue()).toBe(examples[0].text);
  for (const { description, file, text } of examples) {
    await field("Examples").selectOption(description);
    await expect.poll(() => editor().inputValue()).toBe(text);
    const codec = standardRegistry().inputForFile(file) ?? expect.unreachable();
    await textOf(counts().first()).toBe(solve(codec.decode(text)).count.toLocaleString("en"));
  }
});

test("the format of pasted and typed text is recognised, whatever file was open", async () => {
  await openWhole({ text: fixture("owl.mrs"), name: "owl.mrs", options: "labelStyle=rich" });
  await textOf(format()).toBe("Recognised: mrs-simple");
  await editor().fill(fixture("three.clls"));
  await textOf(counts()).toBe("6");
  await textOf(format()).toBe("Recognised: domcon-oz");
  await editor().clear();
  await editor().pressSequentially("[label(x f(h)) label(y typed) dom(h y)]");
  await textOf(graph()).toContain("typed");
  await textOf(counts()).toBe("1");
});

test("a chosen format holds", async () => {
  await open({ text: "4" });
  await textOf(page.getByRole("alert")).toContain("error 151");
  await field("Format").selectOption("chain");
  await textOf(counts()).toBe("14");
  await editor().fill("5");
  await textOf(counts()).toBe("42");
});

test("an error is marked at its place, and its link moves the caret there", async () => {
  const text = "[label(x f(h))\n label(y a) dom(h y oops)]";
  await open({ text: text.replace("\n", "\r\n") });
  await textOf(page.locator(".editor mark")).toBe("oops");
  await button("Line 2, column 21").click();
  expect(await editor().evaluate((area: HTMLTextAreaElement) => area.selectionStart)).toBe(
    text.indexOf("oops"),
  );
});

const damages: Record<string, (text: string) => string> = {
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "curly quotes": (text) => text.replace(/"(.*?)"/g, "“$1”"),
  "angle brackets": (text) => text.replace(/<(?=\s)/g, "⟨").replace(/(?<=\s)>/g, "⟩"),
  "a mail's quote marks": (text) => text.replace(/^/gm, "> "),
  "a code fence": (text) => ["```mrs", text, "```"].join("\n"),
};

test("an MRS pasted from a mail, a web page or a paper gives the same readings", async () => {
  const clean = example("curator").trim();
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await openWhole({ text: fixture("three.clls") });
  for (const [kind, damage] of Object.entries(damages)) {
    expect(damage(clean), kind).not.toBe(clean);
    await editor().clear();
    await textOf(page.getByRole("main")).toContain("Paste an MRS");
    await page.evaluate((text) => navigator.clipboard.writeText(text), damage(clean));
    await editor().press("ControlOrMeta+v");
    await textOf(counts()).toBe("84");
    await textOf(scopeLine()).toBe("Ines > every curator [a museum] > probably > some painting");
    await flatFormula().toContain('named(x17,"Ines")');
  }
});

test("repairs are offered where a message advises them, in the page's words", async () => {
  await openWhole({ text: fixture("owl.mrs") });
  await textOf(counts()).toBe("2");
  expect(await field("Repair the MRS").count()).toBe(0);
  await editor().fill(fixture("dropped-subject.mrs"));
  await textOf(page.getByRole("alert")).toContain("; repairing the MRS would give it a reading");
  await field("Repair the MRS").click();
  await textOf(counts()).toBe("1");
  await textOf(page.locator(".faults")).toContain("repaired: it stays free");
  await field("Repair the MRS").click();
  await textOf(page.getByRole("alert")).toContain("repairing the MRS");
});

test("repairs are offered beside the reason why there is no reading", async () => {
  await open({ text: fixture("unused-handles.mrs") });
  await textOf(counts()).toBe("0");
  await field("Repair the MRS").click();
  await textOf(counts()).toMatch(/^[1-9]/);
});

test("the switch also accepts any MRS, if the advice says that this is needed", async () => {
  await open({ text: fixture("dropped-subject.mrs"), options: "normalisation=nets" });
  await field("Repair the MRS").click();
  await textOf(counts()).toBe("1|1");
});

test("an input codec's options are a form", async () => {
  await openWhole({ text: fixture("owl.mrs"), options: "labelStyle=full" });
  await page.getByText("Options", { exact: true }).click();
  await expect.poll(() => field("labelStyle").inputValue()).toBe("full");
  await textOf(graph()).toContain("x8");
  await field("labelStyle").selectOption("plain");
  await textOf(graph()).not.toContain("x8");
});

test("configurations are counted on request", async () => {
  await openWhole({
    text: "[label(x f(h)) label(y g(k)) label(z g(m)) label(w a) dom(h y) dom(h z) dom(h w)]",
  });
  await textOf(counts()).toBe("1");
  await page.getByText("Options", { exact: true }).click();
  await field("Configurations").check();
  await textOf(counts()).toBe("2");
});

test("markup in a label, a name or a sentence stays text", async () => {
  const markup = "<img src=x onerror=document.title=1>";
  const isInert = async () => {
    expect(await page.locator("img").count()).toBe(0);
    expect(await page.title()).toBe("Utool workbench");
  };
  await openWhole({
    text: `[label('${markup}' '${markup}'(h)) label(y a) dom(h y)]`,
    name: markup,
  });
  for (const view of [graph().locator("text"), scopeLine()]) await textOf(view).toContain(markup);
  await button("Formula").click();
  await textOf(formula()).toContain(markup);
  await isInert();
  await button("Chart").click();
  await textOf(field("Chart view").getByRole("table")).toContain(markup);
  await isInert();
  await button("Export").click();
  await field("Codec").selectOption("domcon-oz");
  await textOf(field("Preview")).toContain(markup);
  await isInert();
  await editor().fill(fixture("snow.mrs").replace("It snows.", markup));
  await textOf(page.locator(".sentence")).toBe(markup);
  await isInert();
  await editor().fill(fixture("snow.mrs").replace("It snows.", markup).repeat(2));
  await textOf(page.getByRole("table")).toContain(markup);
  await isInert();
});

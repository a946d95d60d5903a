import type { Page } from "playwright-core";

/** Renders drawings, and lists for each the texts that leave their box and the boxes that overlap. */
export function renderingFaults(page: Page, drawings: string[]): Promise<string[][]> {
  return page.evaluate(
    (svgs) =>
      svgs.map((svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        if (parsed.querySelector("parsererror")) return ["not well-formed"];
        document.body.replaceChildren(parsed.documentElement);
        const nodes = [...document.querySelectorAll(".node")].map((node) => ({
          name: node.querySelector("title")?.textContent,
          box: node.querySelector<SVGGraphicsElement>("rect, circle")?.getBBox() ?? new DOMRect(),
          text: node.querySelector("text")?.getBBox(),
        }));
        const faults = nodes.length === 0 ? ["no nodes"] : [];
        nodes.forEach(({ name, box: a, text }, at) => {
          const slack = 1;
          const sticksOut =
            text &&
            text.width > 0 &&
            (text.x < a.x - slack ||
              text.y < a.y - slack ||
              text.x + text.width > a.x + a.width + slack ||
              text.y + text.height > a.y + a.height + slack);
          if (sticksOut) faults.push(`${name} leaves its box`);
          for (const { name: other, box: b } of nodes.slice(0, at)) {
            const overlaps =
              a.x < b.x + b.width &&
              b.x < a.x + a.width &&
              a.y < b.y + b.height &&
              b.y < a.y + a.height;
            if (overlaps) faults.push(`${name} overlaps ${other}`);
          }
        });
        return faults;
      }),
    drawings,
  );
}

import { expect, test } from "vitest";
import { xmlTagReader } from "../src/index.js";

test("tags are the same wherever the text is cut", () => {
  const text = `<a x='1 &amp;\n2' x='again' y="3"><!-- </a> --><b x='&#955;'/></a>`;
  for (let cut = 0; cut < text.length; cut++) {
    const tags = [];
    const read = xmlTagReader((tag) => tags.push(tag));
    expect([read(text.slice(0, cut)), read(`${text.slice(cut)}<c/>&`)]).toEqual([false, true]);
    expect(tags).toEqual([
      { name: "a", attributes: { x: "1 &\n2", y: "3" }, depth: 0 },
      { name: "b", attributes: { x: "λ" }, depth: 1 },
    ]);
  }
});

import fc from "fast-check";
import { expect, it } from "vitest";
import { runs } from "../../core/test/runs.js";
import { checked } from "../src/check.js";
import { toMrs } from "../src/to-mrs.js";

const dmrss = fc.integer({ min: 1, max: 7 }).chain((size) => {
  const id = fc.integer({ min: 1, max: size }).map(String);
  const link = fc.oneof(
    fc.record({
      from: id,
      to: id,
      role: fc.constantFrom("ARG1", "ARG2"),
      post: fc.constantFrom("EQ", "NEQ", "H", "HEQ"),
    }),
    fc.record({ from: id, to: id, role: fc.constant("RSTR"), post: fc.constantFrom("H", "HEQ") }),
    fc.record({ from: id, to: id, role: fc.constantFrom("", "MOD"), post: fc.constant("EQ") }),
  );
  const sorts = fc.array(fc.constantFrom("e", "x", "i"), { minLength: size, maxLength: size });
  return fc.record({
    top: id,
    nodes: sorts.map((all) =>
      all.map((value, i) => ({
        id: `${i + 1}`,
        predicate: "p",
        properties: [{ name: "cvarsort", value }],
      })),
    ),
    links: fc.uniqueArray(link, { selector: ({ from, role }) => from + role, maxLength: 9 }),
  });
});

function joined(links, one, other) {
  const reached = new Set([one]);
  for (const id of reached) {
    for (const { from, to, post } of links) {
      if (post === "EQ" && (from === id || to === id)) reached.add(from).add(to);
    }
  }
  return reached.has(other);
}

it("gives the MRS that the definition asks for, and no more", () => {
  const check = (dmrs) => {
    const { top, predications, handleConstraints } = toMrs(checked(dmrs, ""));
    const label = (id) => predications[id - 1].label;
    const value = (id, role) =>
      predications[id - 1].arguments.find((each) => each.role === role).value;
    const links = dmrs.links.filter(({ role }) => role !== "" && role !== "MOD");
    const restriction = (id) => links.find(({ from, role }) => from === id && role === "RSTR")?.to;
    const sort = (id) => dmrs.nodes[id - 1].properties[0].value;
    const owner = (id) => {
      const target = restriction(id);
      if (target === undefined) return id;
      const instances = dmrs.nodes.filter(
        (each) => sort(each.id) === "x" && joined(dmrs.links, target, each.id),
      );
      return sort(target) === "i" && instances.length === 1 ? instances[0].id : target;
    };

    const holes = [top];
    const qeqs = [`${top} qeq ${label(dmrs.top)}`];
    for (const { id } of dmrs.nodes) {
      for (const other of dmrs.nodes) {
        expect(label(id) === label(other.id)).toBe(joined(dmrs.links, id, other.id));
        expect(value(id, "ARG0") === value(other.id, "ARG0")).toBe(owner(id) === owner(other.id));
      }
      expect(value(id, "ARG0")[0]).toBe(dmrs.nodes[owner(id) - 1].properties[0].value);
      const roles = links.filter(({ from }) => from === id).map(({ role }) => role);
      expect(predications[id - 1].arguments.map(({ role }) => role)).toEqual(
        ["ARG0", ...roles].concat(restriction(id) ? "BODY" : []),
      );
      if (restriction(id)) holes.push(value(id, "BODY"));
    }
    for (const { from, to, role, post } of links) {
      if (post === "H") {
        holes.push(value(from, role));
        qeqs.push(`${value(from, role)} qeq ${label(to)}`);
      } else expect(value(from, role)).toBe(post === "HEQ" ? label(to) : value(to, "ARG0"));
    }
    expect(handleConstraints.map((each) => Object.values(each).join(" ")).sort()).toEqual(
      qeqs.sort(),
    );
    const handles = [...holes, ...new Set(predications.map((each) => each.label))];
    expect(new Set(handles.filter((name) => /^h\d+$/.test(name))).size).toBe(handles.length);
  };
  fc.assert(fc.property(dmrss, check), runs(300, 1));
});

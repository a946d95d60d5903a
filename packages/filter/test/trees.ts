// Readings as trees, and rewriting on them, straight from the definition.

export function treeOf(reading) {
  const { graph } = reading;
  const edges = reading.edges();
  const plugs = new Map(edges.map(({ source, target }) => [source, target]));
  const build = (at) => {
    const node = plugs.get(at) ?? at;
    return {
      name: graph.name(node),
      label: graph.label(node),
      children: graph.children(node).map(build),
    };
  };
  return build(
    graph.fragments.find(({ root }) => !edges.some(({ target }) => target === root)).root,
  );
}

export const show = (tree) => `${tree.name}(${tree.children.map(show)})`;

/** Patterns are `{ variable }`, `{ tag, label, children }`, or without a label a wildcard. */
export function print({ variable, tag, label, children }) {
  if (variable) return variable;
  if (!label) return `*#${tag}[${print(children[0])}]`;
  return `${label}#${tag}${children.length > 0 ? `(${children.map(print)})` : ""}`;
}

function* matches(pattern, tree) {
  if (pattern.variable) return yield { [pattern.variable]: tree };
  if (!pattern.label) {
    for (const [position, child] of tree.children.entries()) {
      for (const found of matches(pattern.children[0], child))
        yield { ...found, [pattern.tag]: { ...tree, position } };
    }
  } else if (pattern.label === tree.label && pattern.children.length === tree.children.length) {
    yield* pattern.children.reduce(
      (all, child, i) =>
        all.flatMap((sofar) =>
          [...matches(child, tree.children[i])].map((more) => ({ ...sofar, ...more })),
        ),
      [{ [pattern.tag]: tree }],
    );
  }
}

function build(pattern, found) {
  if (pattern.variable) return found[pattern.variable];
  const node = found[pattern.tag];
  const children = pattern.children.map((child) => build(child, found));
  return {
    ...node,
    children: pattern.label ? children : node.children.with(node.position, children[0]),
  };
}

/** All trees that one application of a rule gives. */
function* rewritten(tree, rules, passDown, annotation = "+") {
  const key = (node) => `${node.label}_${node.name}`;
  for (const { left, right, arrow, under } of rules) {
    for (const [from, to] of arrow === "="
      ? [
          [left, right],
          [right, left],
        ]
      : [[left, right]]) {
      for (const found of matches(from, tree)) {
        const result = build(to, found);
        if (arrow === "=" ? key(result) < key(tree) : arrow === "=>" || under === annotation)
          yield result;
      }
    }
  }
  for (const [i, child] of tree.children.entries()) {
    for (const result of rewritten(
      child,
      rules,
      passDown,
      passDown(annotation, tree)?.[i] ?? "0",
    )) {
      yield { ...tree, children: tree.children.with(i, result) };
    }
  }
}

export function normalForms(trees, rules, passDown) {
  const all = new Set(trees.map(show));
  return trees.filter(
    (tree) =>
      ![...rewritten(tree, rules, passDown)]
        .map(show)
        .some((other) => other !== show(tree) && all.has(other)),
  );
}

/**
 * A rule that turns one of the trees into another: the smallest window that holds their
 * difference, now and then widened, with some of its nodes made wildcards.
 */
export function ruleBetween(one, other, roll) {
  const subtrees = (tree) => [tree, ...tree.children.flatMap(subtrees)];
  const differing = (a, b) =>
    a.children.map((_, i) => i).filter((i) => show(a.children[i]) !== show(b.children[i]));
  while (one.name === other.name && differing(one, other).length === 1 && roll(5) > 0) {
    const [i] = differing(one, other);
    [one, other] = [one.children[i], other.children[i]];
  }
  const shared = new Set(subtrees(other).map(show));
  const opened = new Set(
    subtrees(one)
      .filter(() => roll(6) === 0)
      .map(({ name }) => name),
  );
  const cut = (tree) =>
    shared.has(show(tree)) &&
    subtrees(one).some((t) => show(t) === show(tree)) &&
    !opened.has(tree.name)
      ? { variable: `V${tree.name}` }
      : { tag: tree.name, label: tree.label, children: tree.children.map(cut) };
  const [left, right] = [cut(one), cut(other)];
  const nodes = (pattern) =>
    pattern.variable ? [] : [pattern, ...pattern.children.flatMap(nodes)];
  for (const node of nodes(left)) {
    const twin = nodes(right).find(({ tag }) => tag === node.tag);
    const moving = node.children
      .map((_, i) => i)
      .filter(
        (i) =>
          !node.children[i].variable || node.children[i].variable !== twin.children[i].variable,
      );
    if (moving.length !== 1 || roll(3) > 0) continue;
    for (const side of [node, twin])
      Object.assign(side, { label: undefined, children: [side.children[moving[0]]] });
  }
  return { left, right };
}

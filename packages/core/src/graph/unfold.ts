/** Writes a tree of any depth. `expand` gives a node as texts and further nodes, left to right. */
export function unfold<Node extends object | number>(
  root: Node,
  expand: (node: Node) => readonly (Node | string)[],
): string {
  let text = "";
  const pending: (Node | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") text += next;
    else for (const piece of expand(next).toReversed()) pending.push(piece);
  }
  return text;
}

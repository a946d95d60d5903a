/**
 * Gives each vertex of a directed graph the highest row, from 0, that is below all its
 * predecessors. Only an edge that closes a cycle may fail to point down.
 */
export function ranks(successors: readonly (readonly number[])[]): number[] {
  const finished: number[] = [];
  const visited = successors.map(() => -1);
  for (let start = 0; start < successors.length; start++) {
    const path = visited[start] < 0 ? [start] : [];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      const next = successors[vertex].at(++visited[vertex]);
      if (next === undefined) {
        finished.push(vertex);
        path.pop();
      } else if (visited[next] < 0) path.push(next);
    }
  }

  const rank = successors.map(() => 0);
  const isSettled = successors.map(() => false);
  for (const vertex of finished.reverse()) {
    isSettled[vertex] = true;
    for (const next of successors[vertex]) {
      if (!isSettled[next]) rank[next] = Math.max(rank[next], rank[vertex] + 1);
    }
  }
  return rank;
}

import type { JSX } from "preact";
import { pointsAt } from "../state/highlights.js";
import { chart } from "../state/results.js";
import { current } from "../state/task.js";
import type { ChartRow } from "../worker/chart.js";
import { counted } from "./numbers.js";
import { ProblemNote } from "./problem.js";

function Row({ row, number }: { row: ChartRow; number: number }): JSX.Element {
  return (
    <tr>
      <th scope="row">S{number}</th>
      <td {...pointsAt(() => row.roots)}>{row.fragments}</td>
      <td>
        <ul>
          {row.splits.map(({ root, top, parts }, at) => (
            <li key={at} {...pointsAt(() => [root])}>
              <strong>{top}</strong> {parts.join(", ")}
            </li>
          ))}
        </ul>
      </td>
    </tr>
  );
}

export function ChartPanel(): JSX.Element {
  const table = current(chart);
  if (!table)
    return (
      <div class="body">
        <ProblemNote problem={chart.value.problem} />
      </div>
    );
  return (
    <>
      <p class="tools muted">
        {counted(table.size, "split")} of {counted(table.rows.length, "subgraph")}
      </p>
      <div class="body chart table" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Subgraph</th>
              <th>Its fragments</th>
              <th>Its splits: a top fragment, and what hangs from its holes</th>
            </tr>
          </thead>
          <tbody>
            {table.rows.map((row, at) => (
              <Row key={at} row={row} number={at + 1} />
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

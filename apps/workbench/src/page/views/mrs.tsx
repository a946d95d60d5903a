import { useSignal } from "@preact/signals";
import type { Mrs } from "@utool/mrs";
import { variablesOf } from "@utool/mrs/internal";
import type { JSX } from "preact";
import { named, pointed, pointsAt } from "../state/highlights.js";
import { faultyNames, graph } from "../state/results.js";

const isPointedAt = (name: string): boolean =>
  named([name]).some((node) => pointed.value.includes(node));

/** The MRS with a row for each predication. Pointing at a variable marks its uses. */
export function MrsPanel(): JSX.Element {
  const mrs = graph.value.result?.mrs as Mrs;
  const lit = useSignal<string | undefined>(undefined);
  const describe = (name: string): string => {
    const properties = mrs.properties.get(name) ?? [];
    return [name, ...properties.map((each) => `${each.name}: ${each.value}`)].join("  ");
  };
  const variable = (name: string): JSX.Element => (
    <var
      class={
        name === lit.value ? "pointed" : faultyNames.value.includes(name) ? "at-fault" : undefined
      }
      onPointerEnter={() => (lit.value = name)}
      onPointerLeave={() => (lit.value = undefined)}
    >
      {name}
    </var>
  );
  const role = (name: string, value: JSX.Element | string): JSX.Element => (
    <span class="role">
      <span class="muted">{name}</span> {value}{" "}
    </span>
  );
  const constraint = (left: string, relation: string, right: string): JSX.Element => (
    <span class="role">
      {variable(left)} <span class="muted">{relation}</span> {variable(right)}{" "}
    </span>
  );
  const step = (event: KeyboardEvent): void => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const all = [...new Set(variablesOf(mrs))];
    const at = all.indexOf(lit.value ?? "");
    lit.value = all.at((at < 0 ? Math.min(by, 0) : at + by) % all.length);
  };
  return (
    <>
      <p class="tools muted" role="status">
        {lit.value === undefined ? "Point at a variable" : describe(lit.value)}
      </p>
      <div
        class="body mrs table"
        role="group"
        aria-label="The MRS"
        aria-description="Up and down go through the variables."
        tabIndex={0}
        onKeyDown={step}
      >
        <p>
          {mrs.top && role("TOP", variable(mrs.top))}
          {mrs.index && role("INDEX", variable(mrs.index))}
        </p>
        <table>
          <tbody>
            {mrs.predications.map(({ label, predicate, arguments: all }, at) => (
              <tr
                key={at}
                class={isPointedAt(label) ? "pointed" : undefined}
                {...pointsAt(() => named([label]))}
              >
                <td>{variable(label)}</td>
                <th scope="row">{predicate}</th>
                <td>
                  {all.map(({ role: name, value, constant }) =>
                    role(name, constant ? JSON.stringify(value) : variable(value)),
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <p>
          {mrs.handleConstraints.map(({ high, relation, low }) => constraint(high, relation, low))}
        </p>
        <p>
          {mrs.individualConstraints.map(({ left, relation, right }) =>
            constraint(left, relation, right),
          )}
        </p>
      </div>
    </>
  );
}

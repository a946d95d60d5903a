import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { ItemRow } from "../messages.js";
import { visit } from "../state/address.js";
import { chooseItem, item, source } from "../state/input.js";
import { contents, itemCount } from "../state/results.js";
import {
  columns,
  foundRows,
  rows,
  search,
  setSearch,
  sortBy,
  sorting,
  tabulation,
  wantedPage,
  type Column,
} from "../state/table.js";
import { Stepper } from "./controls.js";
import { brief, counted, grouped } from "./numbers.js";
import { asSentence, ProblemNote } from "./problem.js";
import { RepairSwitch } from "./repair.js";

const rowsPerPage = 100;

/** Going between the table and an item removes the button that had the focus, so it is handed on. */
let handsOnFocus = false;

function goTo(position: number | undefined): void {
  handsOnFocus = true;
  visit(position);
}

function useHandedFocus(target: () => HTMLElement | null | undefined): void {
  useLayoutEffect(() => {
    if (handsOnFocus) target()?.focus();
    handsOnFocus = false;
  }, []);
}

function Count({ count }: { count: ItemRow["readings"] }): JSX.Element {
  if (typeof count === "bigint") return <td title={grouped(count)}>{brief(count)}</td>;
  return <td class="muted">{count === null ? "–" : "…"}</td>;
}

function Row({ row }: { row: ItemRow }): JSX.Element {
  const { position, id, sentence, faults = [] } = row;
  const messages = faults.map(asSentence);
  return (
    <tr aria-current={position === item.value} onClick={() => goTo(position)}>
      <th scope="row">
        <button class="link">{id}</button>
      </th>
      <td>
        <div>{sentence}</div>
      </td>
      <Count count={row.readings} />
      <Count count={row.meanings} />
      <td class={faults.at(0)?.severity} title={messages.join("\n")}>
        <div>
          {messages.length > 1 && `(${messages.length}) `}
          {messages.at(0)}
        </div>
      </td>
    </tr>
  );
}

function Heading({ column }: { column: Column }): JSX.Element {
  const own = sorting.value?.column === column ? sorting.value : undefined;
  return (
    <th scope="col" aria-sort={own && (own.isDescending ? "descending" : "ascending")}>
      <button onClick={() => sortBy(column)}>{column}</button>
    </th>
  );
}

export function ItemTable(): JSX.Element {
  const found = foundRows.value;
  const pages = Math.max(Math.ceil(found.length / rowsPerPage), 1);
  const page = Math.min(wantedPage.value, pages);
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => frame.current?.scrollTo(0, 0), [page, search.value, sorting.value]);
  useHandedFocus(
    () =>
      frame.current?.querySelector("[aria-current=true] button") ??
      frame.current?.querySelector("button"),
  );
  const all = counted(itemCount.value, "item");
  const faults = rows.value.flatMap((row) => row.faults ?? []);
  return (
    <section class="card items" aria-label="Items">
      <div class="row bar">
        <input
          aria-label="Search items"
          placeholder="Search ids, sentences and faults"
          value={search.value}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <p class="muted" role="status">
          {search.value ? `${grouped(found.length)} of ${all}` : all}
        </p>
        <RepairSwitch faults={faults} />
        {pages > 1 && <span class="muted page">Page</span>}
        {pages > 1 && (
          <Stepper
            noun="page"
            position={BigInt(page)}
            count={BigInt(pages)}
            onChange={(next) => (wantedPage.value = Number(next))}
          />
        )}
        <ProblemNote problem={tabulation.value.problem} />
      </div>
      <div class="table" ref={frame}>
        <table>
          <thead>
            <tr>
              {columns.map((column) => (
                <Heading key={column} column={column} />
              ))}
            </tr>
          </thead>
          <tbody>
            {found.slice((page - 1) * rowsPerPage, page * rowsPerPage).map((row) => (
              <Row key={row.position} row={row} />
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

/** Says which item is shown, and leads to the others. */
export function ItemBar(): JSX.Element | null {
  const back = useRef<HTMLButtonElement>(null);
  useHandedFocus(() => back.current);
  const count = itemCount.value;
  const { id: ownId, areParses } = contents.value.result ?? {};
  const id = source.value.ids && !(areParses && count > 1) && <strong>Id {ownId}</strong>;
  if (count === 0) return null;
  if (count === 1 && item.value === 1) return id || null;
  const noun = areParses ? "parse" : "item";
  return (
    <nav class="row item-bar" aria-label="Items">
      <button ref={back} onClick={() => goTo(undefined)}>
        All {noun}s
      </button>
      <span class="muted">{areParses ? "Parse" : "Item"}</span>
      <Stepper
        noun={noun}
        position={BigInt(item.value)}
        count={BigInt(count)}
        onChange={(position) => chooseItem(Number(position))}
      />
      {id}
    </nav>
  );
}

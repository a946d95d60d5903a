import { plural } from "@utool/core/internal";
import type { CheckSummary, FaultExample, FaultGroup, Finding, ItemCheck } from "@utool/operations";
import { itemName } from "./inputs.js";
import { inLine } from "./terminal.js";

const mostFamilies = 4;
const mostInLine = 3;

const place = (item: ItemCheck | FaultExample): string =>
  item.source === undefined ? itemName(item) : `${item.source}: ${itemName(item)}`;

export const faultLine = (check: ItemCheck, { severity, kind, message }: Finding): string =>
  `${inLine(`${place(check)}: ${severity}: ${kind}: ${message}`)}\n`;

const nameOf = ({ name, parts }: FaultGroup): string =>
  (parts.length === 1 ? parts[0].name : name) || "no predicate";

/** `_*_v 320, card 72, …` */
function leading(groups: readonly FaultGroup[]): string {
  const parts = groups.slice(0, mostInLine).map((group) => `${nameOf(group)} ${group.items}`);
  return [...parts, ...(groups.length > mostInLine ? ["…"] : [])].join(", ");
}

const counted = ({ items }: FaultGroup, text: string): string =>
  `${String(items).padStart(7)}  ${text}`;
const indented = (text: string): string => `           ${text}`;

function familyLines(family: FaultGroup): string[] {
  const { parts, example } = family;
  const sentence = example.sentence === undefined ? "" : `: ${example.sentence}`;
  return [
    counted(family, parts.length > 1 ? `${family.name} (${leading(parts)})` : nameOf(family)),
    indented(place(example) + sentence),
    indented(example.message),
  ];
}

function kindLines(kind: FaultGroup): string[] {
  const others = kind.parts.slice(mostFamilies);
  return [
    "",
    `${kind.severity} ${kind.name}: ${plural(kind.items, "item")}`,
    ...kind.parts.slice(0, mostFamilies).flatMap(familyLines),
    ...(others.length > 0 ? [`         and ${leading(others)}`] : []),
  ];
}

/** The examples come first, so that the overview stays on the screen. */
export function summaryText(summary: CheckSummary): string {
  const { kinds } = summary;
  const width = Math.max(...kinds.map(({ name }) => name.length));
  const overview = kinds.map((kind) =>
    counted(kind, `${kind.severity.padEnd(7)}  ${kind.name.padEnd(width)}  ${leading(kind.parts)}`),
  );
  const lines = kinds.length > 0 ? [...kinds.flatMap(kindLines), "", ...overview, ""] : [];
  const { solvable, warned, unsolvable, refused } = summary;
  lines.push(
    `${plural(summary.items, "item")}: ${solvable} with readings (${warned} of them with warnings), ${unsolvable} without, ${refused} refused`,
  );
  return lines.map((line) => `${inLine(line)}\n`).join("");
}

import { ErrorCode, UtoolError } from "@utool/core";
import lz from "lz-string";
import { longestText, type ReadingsRequest, type Snapshot } from "../messages.js";
import { entryOf } from "./items.js";

/** Of a large file, a link holds only the chosen item. */
async function linkedInput(request: ReadingsRequest): Promise<Snapshot> {
  if (request.source.text.length <= longestText) return { ...request.source, item: request.item };
  const { item, codec } = await entryOf(request);
  if (item.text.length <= longestText) return { text: item.text, codec: codec?.name };
  throw new UtoolError(ErrorCode.limitExceeded, "the input is too long for a link");
}

/** The state of the page as text for an address. */
export async function pack(request: ReadingsRequest, reading: bigint): Promise<string> {
  const { options, configurations, outscopes, filter } = request;
  const input = await linkedInput(request);
  const snapshot: Snapshot = {
    ...input,
    ...filter,
    options,
    configurations,
    outscopes,
    reading: String(reading),
  };
  return lz.compressToEncodedURIComponent(JSON.stringify(snapshot));
}

const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";
const isChoice = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every(isText);

const checks: Record<keyof Snapshot, (value: unknown) => boolean> = {
  text: isText,
  name: isText,
  codec: isText,
  edited: isFlag,
  item: (value) => Number.isInteger(value) && Number(value) > 0,
  options: (value) => isText(value) || (typeof value === "object" && value !== null),
  configurations: isFlag,
  rules: isText,
  ruleSet: isText,
  equivalences: isText,
  outscopes: (value) => Array.isArray(value) && value.every(isChoice),
  reading: (value) => typeof value === "string" && /^\d+$/.test(value),
};

/** The inverse of {@link pack}. Links get cut off and mistyped, so nothing is taken on trust. */
export function unpack(packed: string): Snapshot {
  try {
    const fields = JSON.parse(lz.decompressFromEncodedURIComponent(packed)) as Record<
      string,
      unknown
    >;
    const isSound = Object.entries(checks).every(
      ([key, check]) => !(key in fields) || check(fields[key]),
    );
    if (isSound && "text" in fields) return fields as unknown as Snapshot;
  } catch {
    // Reported below, like any other damage.
  }
  throw new UtoolError(ErrorCode.input, "the link is damaged or incomplete");
}

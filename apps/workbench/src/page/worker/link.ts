import { ErrorCode, UtoolError } from "@utool/core";
import { expected, isObject, limitError } from "@utool/core/internal";
import { expectationOf, optionsOf, partOf } from "@utool/operations/internal";
import lz from "lz-string";
import { longestText, type ReadingsRequest, type Snapshot } from "../messages.js";
import { contents, graphOf } from "./items.js";

/** Of a large file, a link holds only the chosen item. */
async function linkedInput(request: ReadingsRequest, isTable: boolean): Promise<Snapshot> {
  const { source } = request;
  if (source.text.length <= longestText)
    return { ...source, item: isTable ? undefined : request.item };
  const { item, codec, id } = await contents(request);
  if (isTable || item.text.length > longestText)
    throw limitError("the input is too long for a link");
  const hasLine = codec === "mrs-simple" && item.sentence !== undefined;
  return { text: hasLine ? `SENT: ${item.sentence}\n${item.text}` : item.text, codec, ids: [id] };
}

/** The state of the page as text for an address. */
export async function pack(
  request: ReadingsRequest,
  reading: bigint,
  isTable: boolean,
): Promise<string> {
  const { filter, order = "solver", ...settings } = partOf(request, "constrain", "solve");
  const snapshot: Snapshot = {
    ...(await linkedInput(request, isTable)),
    ...filter,
    ...settings,
    options: request.options,
    order,
    reading: String(reading),
  };
  return lz.compressToEncodedURIComponent(JSON.stringify(snapshot));
}

const [, isText] = expected.text;

const checks: Record<string, (value: unknown) => boolean> = {
  ...Object.fromEntries(
    optionsOf("read", "constrain", "solve").map(([name, option]) => [
      name,
      expectationOf(option)[1],
    ]),
  ),
  text: isText,
  name: isText,
  codec: isText,
  edited: expected.flag[1],
  ids: (value) => Array.isArray(value) && value.every(isText),
  order: (value) => value === "surface" || value === "solver",
  options: (value) => isText(value) || isObject(value),
  rules: isText,
  ruleSet: isText,
  equivalences: isText,
  reading: (value) => typeof value === "string" && /^\d+$/.test(value),
};

/** Links get cut off and mistyped, so nothing is taken on trust. */
function parse(packed: string): Snapshot {
  try {
    const json = lz.decompressFromEncodedURIComponent(packed);
    const fields = JSON.parse(json) as Snapshot & Record<string, unknown>;
    const isSound = Object.entries(checks).every(
      ([key, check]) => !(key in fields) || check(fields[key]),
    );
    if (isSound && "text" in fields) return fields;
  } catch {
    // Reported below, like any other damage.
  }
  throw new UtoolError(ErrorCode.input, "the link is damaged or incomplete");
}

/** Release 1.0.0 numbered the readings in the solver's order, and read `qeq` as dominance. */
async function fromFirstRelease(snapshot: Snapshot): Promise<Snapshot> {
  const { item = 1, options = {} } = snapshot;
  const same: Snapshot = { ...snapshot, item, order: "solver" };
  const request = { source: snapshot, item, options };
  // An input that gives no graph is reported once it is open.
  const graph = await graphOf(request).catch(() => undefined);
  if (!graph?.qeq) return same;
  return { ...same, options: { ...(await contents(request)).options, qeq: "dominance" } };
}

/** The inverse of {@link pack}. */
export async function unpack(packed: string): Promise<Snapshot> {
  // Links without this option are older than the likely meanings.
  const snapshot = { likely: false, ...parse(packed) };
  return snapshot.order ? snapshot : fromFirstRelease(snapshot);
}

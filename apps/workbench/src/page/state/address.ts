import { effect } from "@preact/signals";
import type { Outcome, Snapshot } from "../messages.js";
import {
  chooseItem,
  filteredRequest,
  item,
  loadProblem,
  opening,
  openInput,
  restore,
  showsInput,
  wantedReading,
  wantsTable,
} from "./input.js";
import { hasInput, showsTable } from "./results.js";
import { reader, type Args } from "./workers.js";

/** Browsers limit how often a page may rewrite its address. */
const addressDelay = 400;
/** Set by `utool display` to the id of its latest input, and absent on any other server. */
const latest = document.documentElement.dataset.latest;

export const canParse = document.documentElement.dataset.parses !== undefined;

const bareAddress = (): string => location.href.replace(/#.*/s, "");

/** An address that restores the page as it is now. */
export async function link(abort?: AbortSignal): Promise<Outcome<string>> {
  const state: Args<"pack"> = [filteredRequest.value, wantedReading.value, showsTable.value];
  const packed = await reader.run("pack", state, abort);
  return packed.problem ? packed : { value: `${bareAddress()}#state=${packed.value}` };
}

async function rewriteAddress(abort: AbortSignal): Promise<void> {
  const { value } = await link(abort);
  if (!abort.aborted) history.replaceState(history.state, "", value ?? bareAddress());
}

function keepAddressCurrent(): void {
  effect(() => {
    if (!hasInput.value) return undefined;
    void [filteredRequest.value, wantedReading.value, showsTable.value];
    const controller = new AbortController();
    const timer = setTimeout(() => void rewriteAddress(controller.signal), addressDelay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  });
}

let lastLoad: Promise<Outcome<Snapshot>> | undefined;

/** Shows an input when it has arrived, unless a later one was asked for meanwhile. */
async function load(loading: Promise<Outcome<Snapshot>>): Promise<void> {
  lastLoad = loading;
  const { value, problem } = await loading;
  if (lastLoad !== loading) return;
  if (problem) loadProblem.value = problem;
  else restore(value);
}

async function fetchShown(id: string): Promise<Outcome<Snapshot>> {
  try {
    const response = await fetch(`inputs/${encodeURIComponent(id)}`);
    if (response.ok) return { value: (await response.json()) as Snapshot };
  } catch {
    // A server that has stopped has lost its inputs too.
  }
  return { problem: { message: "the server no longer has this input; display it again" } };
}

async function firstExample(): Promise<void> {
  const { value } = await reader.run("catalogue", []);
  if (!value || hasInput.value || lastLoad) return;
  openInput(value.examples[0].input);
  // Without a parser, pasting is the way in.
  showsInput.value = !canParse;
}

/** An entry in the browser's history: the table of an input, or one of its items. */
interface Visit {
  readonly opening: number;
  readonly item: number | undefined;
}

const currentVisit = (): Visit => ({
  opening: opening.value,
  item: wantsTable.value ? undefined : item.value,
});

/** Goes to an item or to the table, in such a way that Back returns. */
export function visit(position: number | undefined): void {
  history.replaceState(currentVisit(), "");
  show(position);
  history.pushState(currentVisit(), "");
}

function show(position: number | undefined): void {
  if (position === undefined) wantsTable.value = true;
  else chooseItem(position);
}

/** The address cannot tell, as it has no room for a large input. */
function ownVisit(): Visit | undefined {
  const state = history.state as Visit | null;
  return state?.opening === opening.value ? state : undefined;
}

/** Returns whether the address names an input. */
function followAddress(): boolean {
  const [, kind, value] = /^#(state|shown)=(.*)/.exec(location.hash) ?? [];
  if (!kind) return false;
  void load(kind === "shown" ? fetchShown(value) : reader.run("unpack", [value]));
  return true;
}

/** A browser has only six connections to a server, so one tab listens and tells the others. */
function followServer(known: string): void {
  const tabs = new BroadcastChannel("display");
  const open = (id: string): void => {
    if (id !== known) void load(fetchShown((known = id)));
  };
  tabs.onmessage = ({ data }: MessageEvent<string>) => open(data);
  void navigator.locks.request("display", () => {
    new EventSource(`events?after=${known}`).onmessage = ({ data }: MessageEvent<string>) => {
      tabs.postMessage(data);
      open(data);
    };
    // The lock is held for as long as the tab lives.
    return new Promise(() => undefined);
  });
}

/** Opens the first input, and from then on keeps page, address and server in step. */
export function connect(): void {
  if (!followAddress()) void (latest ? load(fetchShown(latest)) : firstExample());
  addEventListener("hashchange", () => ownVisit() ?? followAddress());
  addEventListener("popstate", () => ownVisit() && show(ownVisit()?.item));
  if (latest !== undefined) followServer(latest);
  keepAddressCurrent();
}

import { computed, signal } from "@preact/signals";
import type { OptionValues } from "@utool/core";
import type { ReadingSelection } from "@utool/operations";
import type { Problem } from "../messages.js";
import type { ExportRequest } from "../worker/export.js";
import { filteredRequest } from "./input.js";
import { graph, panel, readingIndex } from "./results.js";
import { current, task } from "./task.js";
import { reader, solver } from "./workers.js";

export const wantedSubject = signal<"graph" | "reading" | "readings">("graph");
export const subject = computed(() =>
  readingIndex.value === undefined ? "graph" : wantedSubject.value,
);
export const wantedCodec = signal("domgraph-svg");
/** By codec, the options that were changed. */
export const outputOptions = signal<Readonly<Partial<Record<string, OptionValues>>>>({});
export const mostReadings = signal<bigint | undefined>(10_000n);

const selection = computed((): ReadingSelection | undefined => {
  if (subject.value === "graph") return undefined;
  return subject.value === "reading"
    ? { offset: readingIndex.value, limit: 1n }
    : { limit: mostReadings.value };
});

/** The graph can be written while its readings are still being counted. */
const lane = computed(() => (subject.value === "graph" ? reader : solver));
const isShown = (): boolean => panel.value === "Export" && current(graph) !== undefined;

const trial = task(
  lane,
  "usableCodecs",
  () => isShown() && [filteredRequest.value, selection.value],
);
export const usableCodecs = computed(() => trial.value.result ?? []);
export const outputCodec = computed(() => {
  const choices = [wantedCodec.value, "logic-text", "term-prolog", "domcon-oz"];
  return choices.find((name) => usableCodecs.value.includes(name)) ?? wantedCodec.value;
});

const request = computed((): ExportRequest => ({
  codec: outputCodec.value,
  options: outputOptions.value[outputCodec.value] ?? {},
  selection: selection.value,
}));

export const exportPreview = task(lane, "previewExport", () =>
  isShown() && current(trial) ? [filteredRequest.value, request.value] : false,
);

export const downloadProblem = signal<Problem | undefined>(undefined);
exportPreview.subscribe(() => (downloadProblem.value = undefined));

export async function download(): Promise<void> {
  const writing = lane.value.run("exportFile", [filteredRequest.value, request.value]);
  const { value: file, problem } = await writing;
  downloadProblem.value = problem?.cancelled ? undefined : problem;
  if (!file) return;
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

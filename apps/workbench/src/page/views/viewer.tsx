import { effect, useSignal, useSignalEffect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { atFault, describeNode, pick, picked, pointed } from "../state/highlights.js";
import type { Task } from "../state/task.js";
import { Camera } from "./camera.js";
import { followChoices, makeRoomForArrows } from "./choice-arrows.js";
import { ProblemNote } from "./problem.js";

const zoomStep = 1.3;
const panStep = 80;
const keyHelp =
  "Up and down go through the nodes, Enter picks one, Shift with an arrow pans, plus and minus zoom, 0 fits.";

/** The page shows the codec's own SVG, in which all of the user's text is escaped. */
function parseSvg(text: string): SVGSVGElement | undefined {
  return new DOMParser().parseFromString(text, "image/svg+xml").querySelector("svg") ?? undefined;
}

/** Keeps the classes of nodes and edges in step with the highlights, until it is disposed of. */
function followHighlights(svg: SVGSVGElement): () => void {
  const elements = [...svg.querySelectorAll<SVGElement>("[data-node], [data-source]")];
  return effect(() => {
    const [lit, faulty, chosen] = [pointed, atFault, picked].map(({ value }) => new Set(value));
    for (const { classList, dataset } of elements) {
      const source = Number(dataset.node ?? dataset.source);
      const target = Number(dataset.node ?? dataset.target);
      classList.toggle("pointed", lit.has(source) || lit.has(target));
      classList.toggle("at-fault", faulty.has(source) && faulty.has(target));
      classList.toggle("picked", chosen.has(Number(dataset.node)));
    }
  });
}

function nodesAt(target: EventTarget | null): number[] {
  const element = target instanceof Element ? target.closest<SVGElement>("[data-node]") : null;
  return element ? [Number(element.dataset.node)] : [];
}

/** Enlarges the whole card, which keeps the sentence or the reading's controls in view. */
function toggleFullScreen({ currentTarget }: { currentTarget: Element }): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  else void currentTarget.closest(".card")?.requestFullscreen();
}

export interface ViewerProps {
  readonly label: string;
  readonly drawing: Task<string>;
  readonly showsChoices?: boolean;
}

/** A drawing with pan and zoom, whose nodes can be pointed at and picked. */
export function Viewer({ label, drawing, showsChoices }: ViewerProps): JSX.Element {
  const { result, problem, isPending } = drawing.value;
  const frame = useRef<HTMLDivElement>(null);
  const camera = useRef<Camera | undefined>(undefined);
  const announcement = useSignal("");

  useLayoutEffect(() => {
    if (frame.current) camera.current = new Camera(frame.current);
    return () => camera.current?.dispose();
  }, []);
  useLayoutEffect(() => {
    const svg = result === undefined ? undefined : parseSvg(result);
    if (svg && showsChoices) makeRoomForArrows(svg);
    camera.current?.show(svg);
    if (!svg) return undefined;
    const stops = [followHighlights(svg), ...(showsChoices ? [followChoices(svg)] : [])];
    return () => stops.forEach((stop) => stop());
  }, [result, showsChoices]);
  // What is pointed at elsewhere may lie outside the view of a large drawing.
  useSignalEffect(() => {
    const element = frame.current?.querySelector(`[data-node="${pointed.value.at(0)}"]`);
    if (element && !frame.current?.matches(":hover")) camera.current?.reveal(element);
  });

  const step = (by: number): void => {
    const elements = [...(frame.current?.querySelectorAll(".node") ?? [])];
    const at = elements.findIndex((element) => element.classList.contains("pointed"));
    const next = elements.at((at < 0 ? Math.min(by, 0) : at + by) % elements.length);
    if (!next) return;
    pointed.value = nodesAt(next);
    announcement.value = describeNode(pointed.value[0]);
    camera.current?.reveal(next);
  };
  const zoomIn = (): void => camera.current?.zoomBy(zoomStep);
  const zoomOut = (): void => camera.current?.zoomBy(1 / zoomStep);
  const fit = (): void => camera.current?.fit();
  const keys: Partial<Record<string, () => void>> = {
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    "0": fit,
    ArrowDown: () => step(1),
    ArrowUp: () => step(-1),
    Enter: () => pointed.value.slice(0, 1).forEach(pick),
    ShiftArrowLeft: () => camera.current?.pan(-panStep, 0),
    ShiftArrowRight: () => camera.current?.pan(panStep, 0),
    ShiftArrowUp: () => camera.current?.pan(0, -panStep),
    ShiftArrowDown: () => camera.current?.pan(0, panStep),
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = (event.shiftKey ? keys[`Shift${event.key}`] : undefined) ?? keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  const clear = (): void => void (pointed.value = []);

  return (
    <div class="viewer" aria-busy={isPending}>
      <div
        ref={frame}
        class="frame"
        role="application"
        aria-label={label}
        aria-description={keyHelp}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerOver={({ target }) => (pointed.value = nodesAt(target))}
        onPointerLeave={clear}
        onBlur={clear}
        onClick={({ target }) => nodesAt(target).forEach(pick)}
      />
      <p class="keys hint" aria-hidden>
        {keyHelp}
      </p>
      <span class="unseen" role="status">
        {announcement}
      </span>
      <ProblemNote problem={problem} />
      <div class="zoom">
        <button aria-label="Zoom in" onClick={zoomIn}>
          +
        </button>
        <button aria-label="Zoom out" onClick={zoomOut}>
          −
        </button>
        <button onClick={fit}>Fit</button>
        {document.fullscreenEnabled && (
          <button aria-label="Full screen" title="Full screen" onClick={toggleFullScreen}>
            ⤢
          </button>
        )}
      </div>
    </div>
  );
}

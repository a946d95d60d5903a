import type { JSX } from "preact";
import {
  graph,
  graphDrawing,
  isUnfolded,
  panel,
  readingDrawing,
  remainingCount,
  showsNames,
  showsWords,
  views,
} from "../state/results.js";
import { ChartPanel } from "./chart.js";
import { Checkbox } from "./controls.js";
import { ExportPanel } from "./export.js";
import { Formula } from "./formula.js";
import { MrsPanel } from "./mrs.js";
import { NoReadings } from "./readings.js";
import { Viewer, type ViewerProps } from "./viewer.js";

function DrawingTools(): JSX.Element {
  const { mrs, hasWords } = graph.value.result ?? {};
  const isWhole = isUnfolded.value || !mrs;
  return (
    <div class="tools">
      {isWhole && hasWords && (
        <Checkbox
          label="Words"
          hint="Words in place of predicates"
          checked={showsWords.value}
          onChange={(on) => (showsWords.value = on)}
        />
      )}
      {isWhole && (
        <Checkbox
          label="Node names"
          checked={showsNames.value}
          onChange={(on) => (showsNames.value = on)}
        />
      )}
      {mrs && (
        <Checkbox
          label="Unfold"
          hint="Also show names, definites and the other fragments that take no scope"
          checked={isUnfolded.value}
          onChange={(on) => {
            isUnfolded.value = on;
            if (!on) showsNames.value = false;
          }}
        />
      )}
    </div>
  );
}

function Drawing(props: ViewerProps): JSX.Element {
  return (
    <>
      <DrawingTools />
      <div class="body">
        <Viewer {...props} />
      </div>
    </>
  );
}

const panels: Record<(typeof views)[number], () => JSX.Element> = {
  Graph: () => <Drawing label="Dominance graph" drawing={graphDrawing} showsChoices />,
  Tree: () => <Drawing label="Reading as a tree" drawing={readingDrawing} />,
  Formula,
  MRS: MrsPanel,
  Chart: ChartPanel,
  Export: ExportPanel,
};

/** The graph, and the other views that can take its place. */
export function Panels(): JSX.Element {
  const offered = views.filter((name) => name !== "MRS" || graph.value.result?.mrs);
  const shown = offered.includes(panel.value) ? panel.value : "Graph";
  const needsReadings = shown === "Tree" || shown === "Formula" || shown === "Chart";
  const Panel = needsReadings && !remainingCount.value ? NoReadings : panels[shown];
  return (
    <section class="card panels" aria-label={`${shown} view`}>
      <nav class="tabs" aria-label="Views">
        {offered.map((name) => (
          <button key={name} aria-pressed={shown === name} onClick={() => (panel.value = name)}>
            {name}
          </button>
        ))}
      </nav>
      <Panel />
    </section>
  );
}

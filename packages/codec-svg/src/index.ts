import { defineOutputCodec } from "@utool/core";
import { layout } from "@utool/layout";
import { paint } from "./paint.js";

/** Draws one graph or one reading. Error 130 if it is too large to draw. */
export const domgraphSvg = defineOutputCodec({
  name: "domgraph-svg",
  extensions: [".svg"],
  description: "A drawing of a graph or of one reading",
  options: {
    names: {
      type: "boolean",
      default: false,
      description: "Write the name of each node, and holes as their names in brackets",
    },
    holes: {
      type: "boolean",
      default: false,
      description: "Keep the holes and dominance edges of a reading instead of plugging them",
    },
  },
  header: '<?xml version="1.0" encoding="UTF-8"?>\n',
  encode: (graph, { names }) => paint(graph, layout(graph, { names })),
  encodeReading: (reading, { names, holes }) =>
    paint(reading.graph, layout(reading.toGraph(), { names, plugged: !holes })),
});

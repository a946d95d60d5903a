/** A position in pixels, with y growing downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The box of a node, with its top left corner at `x` and `y`. No two boxes overlap. */
export interface DrawnNode extends Point {
  readonly node: number;
  readonly width: number;
  readonly height: number;
  /** Its text, to be centred in the box. A hole without text is a small circle. */
  readonly lines: readonly string[];
}

/** An edge between two nodes of the graph. */
export interface Link {
  readonly kind: "tree" | "dominance";
  readonly source: number;
  readonly target: number;
}

/** An edge with its course. A dominance edge always arrives heading straight down. */
export interface DrawnEdge extends Link {
  /** SVG path data, which the canvas's `Path2D` also takes. */
  readonly path: string;
  /** Where the path ends. */
  readonly end: Point;
}

/** Everything needed to paint a graph, within the rectangle from 0, 0 to `width`, `height`. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly DrawnEdge[];
}

import type { Place } from "@utool/core";
import type { Link as Span, Property } from "@utool/mrs";

/** A Dependency MRS as a parser gives it. Nodes go by their ids. */
export interface Dmrs {
  readonly top?: string;
  readonly index?: string;
  readonly nodes: readonly DmrsNode[];
  readonly links: readonly DmrsLink[];
  readonly span?: Span;
  readonly surface?: string;
}

/** Where something stands in the text. JSON works that out only for an error. */
export type Offset = number | { readonly place: Place };

/** A predication, without its arguments. */
export interface DmrsNode {
  readonly id: string;
  readonly predicate: string;
  readonly constant?: string;
  /** The properties of its variable, among which `cvarsort` is the sort. */
  readonly properties: readonly Property[];
  readonly span?: Span;
  readonly surface?: string;
  readonly offset: Offset;
}

/** A dependency such as `ARG1/NEQ`. */
export interface DmrsLink {
  readonly from: string;
  readonly to: string;
  /** Empty if the link only says that two nodes share a label. */
  readonly role: string;
  /** `EQ`, `NEQ`, `H` or `HEQ`, if it is valid. */
  readonly post: string;
  readonly offset: Offset;
}

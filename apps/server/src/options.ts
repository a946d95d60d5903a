import type { Compat, Normalisation } from "@utool/operations";
import type { Installation } from "./installation.js";
import type { Limits } from "./limits.js";

/** How `startServer` sets the server up. */
export interface ServerOptions {
  /** The port of the socket protocol: by default 2802, and for 0 any free one. */
  readonly port?: number;
  /** Without it there is no HTTP. */
  readonly httpPort?: number;
  /** By default loopback: IPv4, and IPv6 where there is one. */
  readonly host?: string;
  /** Further names that HTTP clients may call the server by, or `*`. */
  readonly allowHosts?: readonly string[];
  /** The origins of web pages that may call the server, or `*`. */
  readonly allowOrigins?: readonly string[];
  readonly limits?: Partial<Limits>;
  /** The budget for any chart. By default, about 1 GB's worth. */
  readonly maxSplits?: number;
  /** The files of plug-in modules. */
  readonly plugins?: readonly string[];
  /** A grammar that ACE has compiled. With it, HTTP requests and the workbench take sentences. */
  readonly grammar?: string;
  readonly compat?: Compat;
  /** For MRS requests that do not set this codec option. By default, each codec's own. */
  readonly normalisation?: Normalisation;
  /** Solves some examples before listening, so that the first requests are as fast as any. */
  readonly warmup?: boolean;
  /** Whether `display` opens a browser. By default, true. */
  readonly openBrowser?: boolean;
  /** Gets a line for each request. */
  readonly log?: (line: string) => void;
  /** Gets the address of the page for each `display`. */
  readonly onDisplay?: (address: string) => void;
  readonly installation?: Installation;
}

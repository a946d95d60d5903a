import type { Compat, Normalisation } from "@utool/operations";
import type { operationSteps, Request } from "@utool/operations/internal";
import type { DisplayInput } from "@utool/workbench";
import type { Limits } from "./limits.js";

/** The commands that work on an input. */
export type Operation = keyof typeof operationSteps;

/** A request of either protocol, as a worker gets it. */
export interface Job extends Request {
  readonly command: Operation | "codecs";
  readonly format: "xml" | "xml-latin1" | "json" | "ndjson";
  /** The text itself. */
  readonly input?: string;
  /** Over HTTP, in place of `input`. The main thread has it parsed. */
  readonly sentence?: string;
  readonly parses?: number;
  /** Only for messages, and for the extension. */
  readonly name?: string;
  readonly nochart?: boolean;
  /** Over the socket: what the client has asked in vain. */
  readonly idle?: readonly string[];
}

/** What all workers are started with. */
export interface Setup {
  readonly plugins: readonly string[];
  readonly compat: Compat;
  readonly normalisation: Normalisation | undefined;
  readonly maxSplits: number | undefined;
  readonly limits: Limits;
}

/** What one worker is started with. */
export interface WorkerData extends Setup {
  readonly warmup: boolean;
  /** Its only element is 1 while nobody wants the result of the current step. */
  readonly cancelled: Int32Array;
}

/** Asks a worker for the next step of a reply. */
export interface StepRequest {
  readonly id: number;
  /** Absent if the worker has paused this job. */
  readonly job?: Job;
  /** The readings that earlier steps gave. Absent in the first. */
  readonly sent?: number;
  /** The milliseconds of compute time that are left. */
  readonly time: number;
}

/** A part of a reply. Most replies have just one. */
export interface Step {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** The readings given so far. Absent in the last step. */
  readonly sent?: number;
  /** For the main thread to show. */
  readonly shown?: DisplayInput;
}

/** An error as plain data. */
export interface Failure {
  readonly code: number;
  readonly message: string;
}

/** A worker's message. Its first, which says that it is ready, has no step. */
export interface Outcome {
  readonly step?: Step;
  readonly failure?: Failure;
}

/** The exit code of a worker whose charts outgrow the memory limit. */
export const outOfMemory = 154;

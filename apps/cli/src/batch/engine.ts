import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";

/** Milliseconds in which the workers have started. */
const startUp = 1500;
/** The bytes of input from which a slower start is repaid. */
const longRun = 2 * 2 ** 20;
/** The last version of V8 that the compiler's flags were tried on. It complains of any that it lacks. */
const lastTried = 13;

/** Sets V8 up for a run. A worker that starts after any change of flags must compile Node's own code. */
export function tuneEngine(jobs: number, bytes: number): void {
  // V8 would otherwise let garbage pile up for minutes, and memory would seem to follow the corpus.
  setTimeout(() => setFlagsFromString("--heap-growing-percent=25"), startUp).unref();
  if (bytes < longRun || jobs < availableParallelism() || parseInt(process.versions.v8) > lastTried)
    return;
  // Each worker compiles everything for itself, which is up to half of all the work. With no core
  // to spare, it is better done at once than in the background, and done more cheaply.
  setFlagsFromString("--no-concurrent-recompilation");
  setFlagsFromString("--no-turbo-loop-peeling");
  setFlagsFromString("--max-inlined-bytecode-size=60");
}

import { sizeOfSource, sourcesAt } from "@utool/input/node";
import { inputsOf, isPath } from "../inputs.js";
import type { Session } from "../session.js";

/** The reports on a larger source could not wait in memory for their turn. */
const mostBytes = 64 * 2 ** 20;
/** Reading is a third of the work, so the main thread can feed no more workers than this. */
const fedByOne = 3;

/** A file or a profile. It has its size if a worker is to read it whole. */
interface Share {
  readonly path: string;
  bytes?: number | undefined;
}

/**
 * The sources of each input. One that is most of the whole is left to the main thread, which spreads
 * its items over all workers. Undefined if that goes for all.
 */
export async function sharedOut(
  session: Session,
  jobs: number,
): Promise<Map<string, Share[]> | undefined> {
  const { args, hasGrammar } = session;
  // These need to see every item in one place.
  if (args.has("shard") || args.has("id")) return undefined;
  // The one parser is here, and so is the warning that a file has no preferences.
  const onlyProfiles = hasGrammar || args.has("preferred");
  const byInput = new Map<string, Share[]>();
  for (const input of inputsOf(session).filter((each) => isPath(session, each))) {
    const shares: Share[] = [];
    for await (const path of sourcesAt(input)) {
      const size = sizeOfSource(path);
      shares.push({ path, bytes: size?.isProfile || !onlyProfiles ? size?.bytes : undefined });
    }
    byInput.set(input, shares);
  }
  const all = [...byInput.values()].flat();
  const total = all.reduce((sum, { bytes = 0 }) => sum + bytes, 0);
  const most = Math.min(mostBytes, (1.25 * total) / Math.min(jobs, fedByOne));
  for (const share of all) if ((share.bytes ?? 0) > most) share.bytes = undefined;
  return all.length > 1 && all.some(({ bytes }) => bytes !== undefined) ? byInput : undefined;
}

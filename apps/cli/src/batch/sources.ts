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

/** Who reads what. */
interface Sharing {
  /** The sources of each input that is a path. */
  readonly sources: ReadonlyMap<string, readonly Share[]>;
  /** Whether workers read any of them. */
  readonly areReading: boolean;
  readonly bytes: number;
}

/** A source that is most of the whole is left to the main thread, which spreads its items over all workers. */
export async function shareOut(session: Session, jobs: number): Promise<Sharing> {
  const { args, hasGrammar } = session;
  // The one parser is here, and so is the warning that a file has no preferences.
  const onlyProfiles = hasGrammar || args.has("preferred");
  let total = 0;
  const sources = new Map<string, Share[]>();
  for (const input of inputsOf(session).filter((each) => isPath(session, each))) {
    const shares: Share[] = [];
    for await (const path of sourcesAt(input)) {
      const size = sizeOfSource(path);
      total += size?.bytes ?? 0;
      shares.push({ path, bytes: size?.isProfile || !onlyProfiles ? size?.bytes : undefined });
    }
    sources.set(input, shares);
  }
  const all = [...sources.values()].flat();
  const most = Math.min(mostBytes, (1.25 * total) / Math.min(jobs, fedByOne));
  // These options need to see every item in one place.
  const mayShare = all.length > 1 && !(args.has("shard") || args.has("id") || args.has("item"));
  for (const share of all) if (!mayShare || (share.bytes ?? 0) > most) share.bytes = undefined;
  return { sources, areReading: all.some(({ bytes }) => bytes !== undefined), bytes: total };
}

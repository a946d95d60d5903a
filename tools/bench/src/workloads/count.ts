import { readCorpus } from "@utool/corpora";
import { againstPeerServer } from "../peer.js";
import { peakMegabytes, utool } from "../process.js";
import { speedUp, withMemory, type Row } from "../table.js";
import { timed } from "../timing.js";
import { fileOf, forPeer } from "../treebank.js";

export async function* count(): AsyncGenerator<Row> {
  // The corpus gives a chart size for just those items that Java Utool finishes.
  const cases = readCorpus("erg-2025").filter(({ chartsize }) => chartsize !== undefined);
  const ours = utool("count", fileOf("count.mrs", cases));
  const expected = cases.map((item) => `${item.count}\n`).join("");
  const questions = cases.map((item) => ({
    codec: "domcon-oz",
    usr: forPeer(item),
    count: item.count,
  }));
  const times = await againstPeerServer([timed(ours, ({ stdout }) => stdout, expected)], questions);
  yield withMemory(
    speedUp(`count ${cases.length.toLocaleString("en")} items of erg-2025`, times, 100),
    peakMegabytes(ours),
  );
}

import { readCorpus } from "@utool/corpora";
import { timePeerServer } from "../peer.js";
import { peakMegabytes, utool } from "../process.js";
import { speedUp, withMemory, type Row } from "../table.js";
import { medians, timed } from "../timing.js";
import { fileOf, forPeer } from "../treebank.js";

export async function* count(): AsyncGenerator<Row> {
  // The corpus gives a chart size for just those items that Java Utool finishes.
  const cases = readCorpus("erg-2025").filter(({ chartsize }) => chartsize !== undefined);
  const ours = utool("count", fileOf("count.mrs", cases));
  const expected = cases.map((item) => `${item.count}\n`).join("");
  const [time] = await medians(timed(ours, ({ stdout }) => stdout, expected));
  const theirs = await timePeerServer(
    cases.map((item) => ({ codec: "domcon-oz", usr: forPeer(item), count: item.count })),
  );
  yield withMemory(
    speedUp(`count ${cases.length.toLocaleString("en")} items of erg-2025`, [time, theirs], 100),
    peakMegabytes(ours),
  );
}

import { peer } from "../peer.js";
import { peakMegabytes, scratchFile, utool, type Run } from "../process.js";
import { speedUp, withMemory, type Row } from "../table.js";
import { medians, timed } from "../timing.js";
import { fileOf, forPeer, sentence } from "../treebank.js";

const statistics = ({ stderr }: Run): string =>
  [/Splits in chart: (\d+)/, /Number of solved forms: (\d+)/]
    .map((line) => line.exec(stderr)?.[1])
    .join();

export async function* chart(): AsyncGenerator<Row> {
  const item = sentence("ws201/1000000201410");
  const ours = utool("solvable", "-s", fileOf("chart.mrs", [item]));
  const commands = [ours, peer("solvable", "-s", scratchFile("chart.clls", forPeer(item)))].filter(
    (command) => command !== undefined,
  );
  const times = await medians(
    ...commands.map((command) => timed(command, statistics, `${item.chartsize},${item.count}`)),
  );
  yield withMemory(
    speedUp(
      `a chart of ${item.chartsize?.toLocaleString("en")} splits (\`solvable -s\`)`,
      times,
      40,
    ),
    peakMegabytes(ours),
    250,
  );
}

import { largeInputs } from "../large-inputs.js";
import { peakMegabytes, scratchFile, utool, type Command, type Run } from "../process.js";
import { duration, factor, type Row } from "../table.js";
import { medians, timed } from "../timing.js";

/** Normal, hypernormally connected and leaf-labelled. */
const netBits = 2 | 16 | 32;
const isNet = ({ status }: Run): boolean => (status & netBits) === netBits;

async function tenfold(
  workload: string,
  commands: readonly Command[],
  isRight: (run: Run, index: number) => boolean,
): Promise<Row> {
  const [small, large] = await medians(
    ...commands.map((command, i) => timed(command, (run) => isRight(run, i), true)),
  );
  return {
    workload,
    ours: duration(large),
    reference: `a tenth: ${duration(small)}`,
    ratio: factor(large / small),
    megabytes: peakMegabytes(commands[1]),
  };
}

function catalan(n: number): bigint {
  let value = 1n;
  for (let i = 1n; i <= n; i++) value = (value * (4n * i - 2n)) / (i + 1n);
  return value;
}

/** Each job at two sizes, one ten times the other. */
export async function* growth(): AsyncGenerator<Row> {
  for (const [codec, write] of Object.entries(largeInputs)) {
    const bytesPerLength = write(5000).length / 5000;
    const files = [8e5, 8e6].map((bytes) =>
      scratchFile(`${bytes}.txt`, write(Math.round(bytes / bytesPerLength))),
    );
    yield await tenfold(
      `read and classify one ${codec} item of 8 to 9 MB`,
      files.map((file) => utool("classify", "-I", codec, file)),
      isNet,
    );
  }
  const chains = (command: string, lengths: number[]): Command[] =>
    lengths.map((length) => utool(command, "-I", "chain", String(length)));
  yield await tenfold(
    "classify the chain of length 100,000",
    chains("classify", [10_000, 100_000]),
    isNet,
  );
  const lengths = [500, 5000];
  yield await tenfold(
    "count the chain of length 5,000",
    chains("count", lengths),
    ({ stdout }, i) => BigInt(stdout) === catalan(lengths[i]),
  );
}

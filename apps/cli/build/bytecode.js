// Saves the bytecode of each part. V8 compiles a function when it is first called, so some typical
// commands run first, each adding to what the one before saved.
import { execFileSync } from "node:child_process";
import { resolve } from "node:path";

const frequent = [
  "solve -I chain 7 -O term-prolog",
  "solve build/warm-up.mrs --offset 1",
  "solve ex:curator --sample 2",
  "count ex:curator",
];
/** These save only the parts that the others do not load, so as not to slow those down. */
const others = [
  "solve ex:curator --likely -f erg -O logic-text",
  "scopes ex:student",
  "--display-codecs",
];

for (const command of [...frequent, ...others]) {
  const runAndSave = `
    const [, bin] = process.argv;
    process.on("exit", () => {
      for (const [file, content] of require.cache[bin].exports.caches)
        if (${frequent.includes(command)} || !fs.existsSync(file)) fs.writeFileSync(file, content());
    });
    require(bin);`;
  const args = ["-e", runAndSave, "--", resolve("bin/utool.cjs"), ...command.split(" ")];
  execFileSync(process.execPath, args, { env: {} });
}

// Turns each grammar/NAME.peggy of the current package into generated/NAME.js and its types.
// A line `// include: PATH` appends the rules of another grammar file.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import peggy from "peggy";

const read = (source) => ({ source, text: readFileSync(source, "utf8") });

mkdirSync("generated", { recursive: true });
for (const file of readdirSync("grammar").filter((name) => name.endsWith(".peggy"))) {
  const grammar = read(join("grammar", file));
  const included = [...grammar.text.matchAll(/^\/\/ include: (.+)$/gm)].map(([, path]) =>
    read(path),
  );
  const target = join("generated", basename(file, ".peggy"));
  writeFileSync(
    `${target}.js`,
    peggy.generate([grammar, ...included], { output: "source", format: "es" }),
  );
  writeFileSync(
    `${target}.d.ts`,
    "export function parse(text: string, options?: Record<string, unknown>): unknown;\n",
  );
}

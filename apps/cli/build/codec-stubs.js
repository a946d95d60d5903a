import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { standardRegistry } from "@utool/codecs";

const entry = new URL(import.meta.resolve("@utool/codecs"));
/** All that a registry reads to find a codec by name or by file. */
const known = ["kind", "name", "aliases", "extensions"];

/** Replaces the registry of `@utool/codecs` by one whose codecs load their package when they are used. */
export async function codecStubs() {
  const { dependencies } = JSON.parse(readFileSync(new URL("../package.json", entry), "utf8"));
  const origins = new Map();
  for (const name of Object.keys(dependencies).filter((each) => each.includes("/codec-"))) {
    const module = await import(pathToFileURL(createRequire(entry).resolve(name)));
    for (const [member, value] of Object.entries(module))
      origins.set(value, `require(${JSON.stringify(name)}).${member}`);
  }
  const { inputCodecs, outputCodecs } = standardRegistry();
  const stubs = [...inputCodecs, ...outputCodecs].map(
    (codec) => `lazy(() => ${origins.get(codec)}, ${JSON.stringify(codec, known)})`,
  );
  const contents = `import { Registry } from "@utool/registry";
    export const standardRegistry = () => new Registry([${stubs.join()}]);`;
  return {
    name: "codec stubs",
    setup: (bundler) =>
      bundler.onLoad({ filter: /[/\\]codecs[/\\]dist[/\\]registry\.js$/ }, () => ({ contents })),
  };
}

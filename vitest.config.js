import { configDefaults, defineConfig } from "vitest/config";

/** The time for a test grows with the cases that it is asked to try. */
const timeout = 60_000 * Number(process.env.PROPERTY_RUNS || 1);
const load = "{{packages,apps}/*/test/load,apps/server/test/command,apps/cli/test/serving}.test.ts";
const docs = "tools/docs/test/*.test.ts";
const provers = "tools/provers/test/{programs,entails}.test.ts";

/** With no core to spare, V8 does better to compile at once and cheaply. Later versions may lack these. */
const quickCompiler = [
  "--no-concurrent-recompilation",
  "--no-turbo-loop-peeling",
  "--max-inlined-bytecode-size=60",
];

const project = (name, include, exclude = []) => ({
  extends: true,
  test: { name, include: [include], exclude: [...configDefaults.exclude, ...exclude] },
});

export default defineConfig({
  test: {
    projects: [
      project("unit", "{packages,apps,tools}/*/test/**/*.test.ts", [load, docs, provers]),
      project("load", load),
      project("docs", docs),
      project("provers", provers),
    ],
    // A process for each file would spend most of its time on loading and compiling the same modules.
    isolate: false,
    maxWorkers: "100%",
    execArgv: parseInt(process.versions.v8) <= 13 ? quickCompiler : [],
    testTimeout: timeout,
    hookTimeout: timeout,
    // Built packages run as plain Node modules, as they do for users.
    server: { deps: { external: [/\/dist\//, /\/generated\//] } },
  },
});

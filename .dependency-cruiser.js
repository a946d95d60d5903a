const helpers = "core|syntax|xml";

/** What the source of each package may import from the other packages and apps. */
const mayImport = {
  core: "",
  syntax: "core",
  xml: "core|syntax",
  latex: "",
  layout: "core",
  mrs: "core",
  "codec-[^/]+": `${helpers}|latex|layout|mrs`,
  filter: `${helpers}|mrs`,
  registry: "core",
  codecs: "core|registry|codec-[^/]+",
  input: "core|registry",
  operations: "core|registry|input|filter",
  entails: "core|codec-logic",
  workbench: "core|registry|input|filter|operations|codecs|codec-svg|codec-formula|mrs",
  server: "core|xml|registry|input|operations|codecs|workbench",
  library: "core|registry|input|operations|codecs|entails",
  cli: "core|entails|registry|input|filter|operations|codecs|workbench|server",
};

const layers = Object.entries(mayImport).map(([name, others]) => ({
  name: "imports-flow-one-way",
  severity: "error",
  from: { path: `^(?:packages|apps)/(${name})/src/` },
  to: { path: "^(packages|apps|tools)/", pathNot: `^(packages|apps)/($1|${others})/` },
}));

/** The folders of core. Each imports only from those before it. */
const folders = [
  "graph",
  "subgraphs",
  "counting",
  "chart",
  "meanings",
  "readings",
  "planner",
  "codec",
];

const coreLayers = folders.slice(0, -1).map((name, at) => ({
  name: "core-flows-one-way",
  severity: "error",
  from: { path: `^packages/core/src/${name}/` },
  to: { path: `^packages/core/src/(${folders.slice(at + 1).join("|")})/` },
}));

export default {
  forbidden: [
    ...layers,
    ...coreLayers,
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    {
      name: "resolvable",
      severity: "error",
      from: {},
      to: { couldNotResolve: true, pathNot: "\\?worker" },
    },
    {
      name: "core-stands-alone",
      severity: "error",
      from: { path: "^packages/core/src/" },
      to: { pathNot: "^packages/core/src/" },
    },
    {
      name: "runs-in-a-browser",
      severity: "error",
      from: { path: "^(packages/[^/]+/src|apps/workbench/src/page)/", pathNot: "/src/node/" },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "node-stays-apart",
      severity: "error",
      from: { path: "^(packages/[^/]+/src|apps/workbench/src/page)/", pathNot: "/src/node/" },
      to: { path: "^packages/[^/]+/(src|dist)/node/" },
    },
  ],
  options: {
    doNotFollow: "node_modules|/dist/|/generated/",
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};

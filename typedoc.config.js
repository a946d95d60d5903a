import { published } from "./scripts/packages.js";

export default {
  name: "Utool for TypeScript",
  entryPointStrategy: "packages",
  entryPoints: published.filter(({ manifest }) => manifest.exports).map(({ folder }) => folder),
  packageOptions: {
    readme: "none",
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
  },
  readme: "none",
  out: "docs/api",
  treatWarningsAsErrors: true,
  logLevel: "Warn",
};

import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps,tools}/*/test/**/*.test.ts"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Built packages run as plain Node modules, as they do for users.
    server: { deps: { external: [/\/dist\//, /\/generated\//] } },
  },
});

import { defineConfig } from "vitest/config";
import root from "../../../vitest.config.js";

export default defineConfig({
  test: {
    ...root.test,
    include: ["e2e/*.test.ts"],
    fileParallelism: false,
    expect: { poll: { timeout: 20_000 } },
  },
});

import { defineConfig } from "vitest/config";
import root from "../../../vitest.config.js";

export default defineConfig({
  test: {
    ...root.test,
    include: ["corpus/*.test.ts"],
    testTimeout: 600_000,
  },
});

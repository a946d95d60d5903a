#!/usr/bin/env node
import { asUtoolError } from "@utool/operations";
import { runServer } from "../dist/index.js";

try {
  await runServer(process.argv.slice(2));
  process.exit(0);
} catch (thrown) {
  const error = asUtoolError(thrown);
  console.error(`utool-server: ${error.describe()}`);
  process.exit(error.code);
}

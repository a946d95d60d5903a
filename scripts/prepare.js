// npm runs this when it installs the repository from git. pnpm runs it after each of its own
// installs, which must not start another.
import { basename } from "node:path";
import { setUp } from "./setup.js";

if (!basename(process.env.npm_execpath ?? "").startsWith("pnpm"))
  setUp("@utool/cli", "@utool/library");

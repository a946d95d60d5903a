// `npm start -- ARGS` sets everything up and runs `utool ARGS`.
import { createRequire } from "node:module";
import { setUp } from "./setup.js";

setUp("@utool/cli");
// npm moves to the root of the checkout, but the user's paths start where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
createRequire(import.meta.url)("../apps/cli/bin/utool.cjs");

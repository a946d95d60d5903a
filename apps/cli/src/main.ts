import { ErrorCode } from "@utool/core";
import { worded } from "@utool/core/internal";
import { asUtoolError } from "@utool/operations";
import { run } from "./run.js";
import { isClosedPipe } from "./sink.js";
import { tell } from "./terminal.js";
import { wording } from "./wording.js";

function fail(thrown: unknown): never {
  if (isClosedPipe(thrown)) process.exit(0);
  const error = worded(asUtoolError(thrown), wording);
  tell(`utool: ${error.describe()}`);
  if (error.code === ErrorCode.internal && error.cause instanceof Error)
    tell(error.cause.stack ?? "");
  // A plug-in's own code must not pass for an answer, such as 1 for "solvable".
  process.exit(
    error.code >= ErrorCode.fileIo && error.code <= 255 ? error.code : ErrorCode.internal,
  );
}

// Node's own exit code for these would be 1.
process.on("uncaughtException", fail);
run(process.argv.slice(2)).then((code) => process.exit(code), fail);

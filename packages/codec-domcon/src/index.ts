import { defineInputCodec, defineOutputCodec } from "@utool/core";
import { credit } from "@utool/syntax";
import { decodeConstraint } from "./decode.js";
import { encodeConstraint } from "./encode.js";

const format = {
  name: "domcon-oz",
  extensions: [".clls"],
  description: "Dominance constraints as Oz lists",
};

/** Reads dominance constraints such as `[label(x f(h)) label(y a) dom(h y)]`. */
export const domconOz = defineInputCodec({
  ...format,
  decode: decodeConstraint,
});

/** Writes any graph as a dominance constraint that {@link domconOz} reads back. */
export const domconOzOutput = defineOutputCodec({
  ...format,
  header: `%%  ${credit}\n`,
  list: { start: "[\n", end: "]\n" },
  encode: encodeConstraint,
});

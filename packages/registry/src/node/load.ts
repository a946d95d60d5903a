import { pathToFileURL } from "node:url";
import {
  defineInputCodec,
  defineOutputCodec,
  type InputCodecDefinition,
  type OptionSpecs,
  type OutputCodecDefinition,
} from "@utool/core";
import type { Codec, Registry } from "../registry.js";
import { pluginError } from "./find.js";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

const looksLikeCodec = (value: unknown): value is Record<string, unknown> =>
  isObject(value) &&
  ("decode" in value || "encode" in value || value.kind === "input" || value.kind === "output");

/** A bare definition is completed here, so that a small plug-in needs no import. */
function toCodec(value: Record<string, unknown>): Codec {
  if (typeof value.resolveOptions === "function") return value as unknown as Codec;
  return "decode" in value || value.kind === "input"
    ? defineInputCodec(value as unknown as InputCodecDefinition<OptionSpecs>)
    : defineOutputCodec(value as unknown as OutputCodecDefinition<OptionSpecs>);
}

/** Exported codecs and lists of them; for CommonJS, `module.exports` arrives as `default`. */
function exportedCodecs(module: Record<string, unknown>): Record<string, unknown>[] {
  const inner =
    isObject(module.default) && !looksLikeCodec(module.default)
      ? Object.values(module.default)
      : [];
  return [...new Set([...Object.values(module), ...inner].flat().filter(looksLikeCodec))];
}

/** Registers every codec that the modules export. Error 142 names the module and the cause. */
export async function loadPlugins(registry: Registry, files: readonly string[]): Promise<Registry> {
  for (const file of files) {
    try {
      const codecs = exportedCodecs(
        (await import(pathToFileURL(file).href)) as Record<string, unknown>,
      );
      if (codecs.length === 0)
        throw new Error("it exports no codec with a decode or encode function");
      for (const codec of codecs) registry.register(toCodec(codec));
    } catch (cause) {
      throw pluginError(file, cause);
    }
  }
  return registry;
}

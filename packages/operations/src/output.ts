import { ErrorCode, UtoolError, type OptionValues, type OutputCodec } from "@utool/core";
import { parseOptions, type CodecOptions, type Registry } from "@utool/registry";

/** An output codec with checked options. */
export interface Output {
  readonly codec: OutputCodec;
  readonly options: OptionValues;
}

/** What decides the output codec, from the strongest hint to the weakest. */
export interface OutputRequest {
  readonly codec?: string;
  /** The file to be written. */
  readonly file?: string;
  /** The name of the input codec. */
  readonly inputCodec?: string;
  readonly writes: "graph" | "readings";
  readonly options?: CodecOptions;
}

function chooseCodec(
  registry: Registry,
  { codec, file, inputCodec, writes }: OutputRequest,
): OutputCodec {
  if (codec !== undefined) return registry.output(codec);
  if (file !== undefined) {
    const byExtension = registry.outputForFile(file);
    if (byExtension) return byExtension;
    throw new UtoolError(
      ErrorCode.noOutputCodec,
      `no output codec has the extension of ${file}; name one`,
    );
  }
  const namesake = registry.outputCodecs.find(({ name }) => name === inputCodec);
  if (namesake) return namesake;
  if (writes === "graph") return registry.output("domcon-oz");
  return registry.output(inputCodec?.startsWith("mrs-") ? "mrs-formula" : "term-prolog");
}

/** Error 160 or 161 if there is no such codec, and 141 for bad options. */
export function chooseOutput(registry: Registry, request: OutputRequest): Output {
  const codec = chooseCodec(registry, request);
  return { codec, options: parseOptions(codec, request.options) };
}

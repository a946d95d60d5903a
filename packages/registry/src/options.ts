import type { OptionSpec, OptionValue, OptionValues } from "@utool/core";
import { usageError } from "@utool/core/internal";
import type { Codec } from "./registry.js";

/** Option values, either typed or as the text `name=value,name=value`. */
export type CodecOptions = string | Partial<OptionValues>;

/** A value that does not convert stays text, for the codec to refuse with its list of choices. */
function convert(text: string, spec: OptionSpec | undefined): OptionValue {
  if (spec?.type === "boolean" && /^(true|false)$/i.test(text))
    return text.toLowerCase() === "true";
  if (spec?.type === "number" && text !== "" && Number.isFinite(Number(text))) return Number(text);
  return text;
}

/**
 * Checks options against a codec's declarations and adds the defaults; error 141 lists the choices.
 * In text, `\,` is a comma within a value.
 */
export function parseOptions(codec: Codec, options: CodecOptions = {}): OptionValues {
  if (typeof options !== "string") return codec.resolveOptions(options);
  const pairs = options.split(/(?<!\\),/).filter((pair) => pair.trim() !== "");
  const entries = pairs.map((pair): [string, OptionValue] => {
    const equals = pair.indexOf("=");
    const name = (equals < 0 ? pair : pair.slice(0, equals)).trim();
    const spec = Object.hasOwn(codec.options, name) ? codec.options[name] : undefined;
    if (equals < 0 && spec) {
      throw usageError(
        `option ${name} of ${codec.name} needs a value, as in ${name}=${spec.default}`,
      );
    }
    const value = pair.slice(equals + 1).replaceAll("\\,", ",");
    return [name, convert(spec?.type === "string" ? value : value.trim(), spec)];
  });
  return codec.resolveOptions(Object.fromEntries(entries));
}

import { ErrorCode, UtoolError } from "../errors.js";
import { accepts, optionResolver, type OptionSpecs, type OptionValues } from "./options.js";

/** What the definition of any codec says about it. */
export interface CodecDeclaration<Specs extends OptionSpecs = OptionSpecs> {
  /** Selects it among the codecs of its direction, so it must be unique there. */
  readonly name: string;
  /** Further names that select it. */
  readonly aliases?: readonly string[];
  /** File name endings, each with its leading dot. */
  readonly extensions?: readonly string[];
  readonly description?: string;
  readonly experimental?: boolean;
  /**
   * Set if the text is not a graph or a reading, but a description in the formalism that
   * `Origin.formalism` names, such as `"mrs"`. Such items can be joined into one file.
   */
  readonly formalism?: string;
  readonly options?: Specs;
}

/** A declaration with nothing left out. */
export interface CodecMetadata<Specs extends OptionSpecs = OptionSpecs> extends Required<
  Omit<CodecDeclaration<Specs>, "formalism">
> {
  readonly formalism?: string;
  /** Checks option values and adds the defaults. A wrong name or value is error 141. */
  resolveOptions(given?: Partial<OptionValues<Specs>>): OptionValues<Specs>;
}

const isName = (value: unknown): boolean => typeof value === "string" && /^[^\s,=]+$/.test(value);
const isExtension = (value: unknown): boolean => typeof value === "string" && /^\.\S+$/.test(value);
const isListOf = (value: unknown, test: (entry: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(test);

/** Checks at run time what the types say, since plug-ins may be plain JavaScript. */
export function codecMetadata<Specs extends OptionSpecs>(
  declaration: CodecDeclaration<Specs>,
  method: "decode" | "encode",
): CodecMetadata<Specs> {
  const { name, aliases = [], extensions = [], formalism } = declaration;
  const options = declaration.options ?? ({} as Specs);
  const check = (holds: boolean, need: string): void => {
    if (holds) return;
    throw new UtoolError(
      ErrorCode.codecRegistration,
      `codec ${JSON.stringify(name)} needs ${need}`,
    );
  };
  check(isName(name) && isListOf(aliases, isName), "a name without spaces, commas or equals signs");
  check(isListOf(extensions, isExtension), 'a list of extensions that each start with "."');
  check(typeof Reflect.get(declaration, method) === "function", `a function named ${method}`);
  for (const [option, spec] of Object.entries(options)) {
    check(
      isName(option) && Boolean(spec) && accepts(spec, spec.default),
      `a type (boolean, number, enum or string) and a default of that type for option "${option}"`,
    );
  }
  return {
    name,
    aliases,
    extensions,
    description: declaration.description ?? "",
    experimental: declaration.experimental ?? false,
    formalism,
    options,
    resolveOptions: optionResolver(name, options),
  };
}

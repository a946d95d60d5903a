import { ErrorCode, UtoolError, type InputCodec, type OutputCodec } from "@utool/core";

/** A codec of either direction. */
export type Codec = InputCodec | OutputCodec;

const namesOf = (codec: Codec): string[] => [codec.name, ...codec.aliases];

function byName<Kind extends Codec>(codecs: readonly Kind[], name: string): Kind | undefined {
  return codecs.find((codec) => namesOf(codec).includes(name));
}

/** The longest matching extension wins, so that `.scoped.mrs` beats `.mrs`. */
function byExtension<Kind extends Codec>(codecs: readonly Kind[], file: string): Kind | undefined {
  const name = file.toLowerCase();
  const matched = ({ extensions }: Kind): number =>
    Math.max(0, ...extensions.map((each) => (name.endsWith(each.toLowerCase()) ? each.length : 0)));
  return codecs.filter(matched).sort((a, b) => matched(b) - matched(a))[0];
}

function named<Kind extends Codec>(codecs: Kind[], kind: Kind["kind"], name: string): Kind {
  const found = byName(codecs, name);
  if (found) return found;
  const code = kind === "input" ? ErrorCode.unknownInputCodec : ErrorCode.unknownOutputCodec;
  const names = codecs.map((codec) => codec.name).join(", ");
  throw new UtoolError(code, `there is no ${kind} codec "${name}"; the choices are ${names}`);
}

/** Finds codecs by name, by file name or by content. Where two fit, the earlier one wins. */
export class Registry {
  readonly #inputs: InputCodec[] = [];
  readonly #outputs: OutputCodec[] = [];

  constructor(codecs: Iterable<Codec> = []) {
    for (const codec of codecs) this.register(codec);
  }

  get inputCodecs(): readonly InputCodec[] {
    return this.#inputs;
  }

  get outputCodecs(): readonly OutputCodec[] {
    return this.#outputs;
  }

  /** Error 142 if a codec of the same direction has one of its names. */
  register(codec: Codec): this {
    const peers: Codec[] = codec.kind === "input" ? this.#inputs : this.#outputs;
    const taken = namesOf(codec).find((name) => byName(peers, name));
    if (taken !== undefined) {
      const message = `there is already an ${codec.kind} codec named "${taken}"`;
      throw new UtoolError(ErrorCode.codecRegistration, message);
    }
    peers.push(codec);
    return this;
  }

  /** Error 152 if there is none of that name. */
  input(name: string): InputCodec {
    return named(this.#inputs, "input", name);
  }

  /** Error 161 if there is none of that name. */
  output(name: string): OutputCodec {
    return named(this.#outputs, "output", name);
  }

  /** By extension, in any letter case, and looking through a final `.gz`. */
  inputForFile(file: string): InputCodec | undefined {
    return byExtension(this.#inputs, file.replace(/\.gz$/i, ""));
  }

  /** By extension, in any letter case. */
  outputForFile(file: string): OutputCodec | undefined {
    return byExtension(this.#outputs, file);
  }

  /** The codec that recognises a text that starts like this. */
  inputForContent(start: string): InputCodec | undefined {
    const text = start.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
    return this.#inputs.find((codec) => codec.recognise(text));
  }
}

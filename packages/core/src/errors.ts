/** The exit codes of the command line, which are also the `code` of a {@link UtoolError}. */
export const ErrorCode = {
  fileIo: 128,
  networkIo: 129,
  drawingFailed: 130,
  internal: 140,
  usage: 141,
  codecRegistration: 142,
  noInput: 150,
  noInputCodec: 151,
  unknownInputCodec: 152,
  solverNotApplicable: 153,
  limitExceeded: 154,
  noOutputCodec: 160,
  unknownOutputCodec: 161,
  singleGraphCodec: 162,
  badRules: 170,
  /** A syntax error. An input codec adds 1 to 31 for its semantic errors. */
  input: 192,
  /** An output codec adds 1 to 31 for its semantic errors. */
  output: 224,
} as const;

/** A place in a text. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  /** The text around the place, and under it a line with a caret. */
  readonly excerpt?: string;
}

/** What would get round a fault. It is data, so that each front end can word it for its users. */
export type Remedy =
  | {
      /** With these options of the input codec, the input would have a reading. */
      readonly kind: "codec-options";
      readonly options: Readonly<Record<string, string | boolean>>;
    }
  | {
      /** The work needs a larger `maxSplits`. */
      readonly kind: "larger-budget";
    };

/** Something wrong with an input, in that input's own terms. */
export interface Fault {
  /** A stable name for the kind of fault, such as `unbound-variable`. */
  readonly kind: string;
  readonly message: string;
  /** The names of the nodes at fault. */
  readonly nodes: readonly string[];
  /** The predicate that is most likely to blame, in a spelling by which faults can be grouped. */
  readonly predicate?: string;
  readonly remedy?: Remedy;
}

/** What a {@link UtoolError} can say beyond its code and message. */
export interface ErrorDetails {
  /** The file or other source that `place` is in. */
  readonly source?: string;
  readonly place?: Place;
  readonly faults?: readonly Fault[];
  readonly remedy?: Remedy;
  /** The sentence of a refused input, where the input itself holds it. */
  readonly sentence?: string;
  readonly cause?: unknown;
}

/** Words for a remedy. They are given the message, and return it with the advice. */
export type Wording = (message: string, remedy: Remedy) => string;

const forPrograms: Wording = (message, remedy) => {
  if (remedy.kind === "larger-budget") return message;
  const options = Object.entries(remedy.options).map((pair) => pair.join("="));
  return `${message}; the codec option ${options.join(" with ")} would give it a reading`;
};

/** The message of a fault or an error, with its remedy in words. */
export function withRemedy(
  { message, remedy }: { readonly message: string; readonly remedy?: Remedy | undefined },
  wording = forPrograms,
): string {
  return remedy ? wording(message, remedy) : message;
}

function detailsOf({ source, place, faults, remedy, sentence, cause }: UtoolError): ErrorDetails {
  return { source, place, faults, remedy, sentence, cause };
}

/** The same error with its remedy as a part of the message. */
export function worded(error: UtoolError, wording?: Wording): UtoolError {
  const details = { ...detailsOf(error), remedy: undefined };
  return new UtoolError(error.code, withRemedy(error, wording), details);
}

const brand = Symbol.for("@utool/core/UtoolError");

/** Every failure that is not a bug in Utool. */
export class UtoolError extends Error {
  override readonly name = "UtoolError";
  /** An {@link ErrorCode}, or a codec's own code above `input` or `output`. */
  readonly code: number;
  readonly source: string | undefined;
  readonly place: Place | undefined;
  readonly faults: readonly Fault[];
  readonly remedy: Remedy | undefined;
  readonly sentence: string | undefined;

  constructor(code: number, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.source = details.source;
    this.place = details.place;
    this.faults = details.faults ?? [];
    this.remedy = details.remedy;
    this.sentence = details.sentence;
    Object.defineProperty(this, brand, { value: true });
  }

  /** Also true for errors from another copy of this package, such as a plug-in brings along. */
  static override [Symbol.hasInstance](value: unknown): value is UtoolError {
    return typeof value === "object" && value !== null && brand in value;
  }

  /** The same error with some details replaced. */
  with(details: ErrorDetails): UtoolError {
    return new UtoolError(this.code, this.message, { ...detailsOf(this), ...details });
  }

  /** The message for a person: `source:line:column: message`, the remedy, and then the excerpt. */
  describe(): string {
    const { source, place } = this;
    const message = withRemedy(this);
    if (!place) return source === undefined ? message : `${source}: ${message}`;
    const where =
      source === undefined
        ? `line ${place.line}, column ${place.column}`
        : `${source}:${place.line}:${place.column}`;
    return `${where}: ${message}${place.excerpt === undefined ? "" : `\n${place.excerpt}`}`;
  }
}

/** Error 141, for a mistake in a request. */
export const usageError = (message: string): UtoolError => new UtoolError(ErrorCode.usage, message);

/** Error 154, for an input or a request that is too large. */
export const limitError = (message: string): UtoolError =>
  new UtoolError(ErrorCode.limitExceeded, message);

/** An error whose message is that of its one fault. */
export const faultError = (code: number, fault: Fault): UtoolError =>
  new UtoolError(code, fault.message, { faults: [fault] });

import { ErrorCode, UtoolError } from "@utool/core";
import type { FilterRequest } from "@utool/operations";
import {
  hyphenated,
  operationSteps,
  requestOptions,
  usageError,
  valueFromText,
  type Request,
  type RequestOption,
  type ValueType,
} from "@utool/operations/internal";
import type { Job } from "../job.js";
import type { Elements } from "./receiver.js";

/** The options that are attributes of `usr`, under their names there. The others belong to `utool`. */
const ofUsr: Partial<Record<keyof Request, string>> = {
  inputCodec: "codec",
  inputCodecOptions: "codec-options",
  item: "item",
  repair: "repair",
};

/** Old clients send these with any command, and match replies with patterns. They get no warning. */
const traditional = ["cmd", "on", "nochart", "limit", "output-codec", "output-codec-options"];

function parse(name: string, option: ValueType, text: string | undefined): unknown {
  if (text === undefined) return undefined;
  const value = (each: string): unknown =>
    valueFromText(option, each, (wanted) => {
      throw usageError(`${name} must be ${wanted}, not "${each.slice(0, 40)}"`);
    });
  return option.type === "pairs" ? text.split(";").flatMap(value) : value(text);
}

/** Each option with its attribute. One thread reads all requests, so this is worked out once. */
const attributes = Object.entries<RequestOption>(requestOptions).map(
  ([name, option]) => [name as keyof Request, hyphenated(name), option] as const,
);

function optionsIn({ utool = {}, usr = {} }: Elements): Request {
  const options: Record<string, unknown> = {};
  for (const [name, own, option] of attributes) {
    const inUsr = ofUsr[name] && parse(ofUsr[name], option, usr[ofUsr[name]]);
    const value = inUsr === true || (parse(own, option, utool[own]) ?? inUsr);
    if (value !== undefined) options[name] = value;
  }
  return options;
}

/** Warnings of the attributes that a command does not know. */
function idleAttributes(command: Job["command"], { utool = {}, usr = {} }: Elements): string[] {
  if (!Object.hasOwn(operationSteps, command)) return [];
  const steps: readonly string[] = operationSteps[command as keyof typeof operationSteps];
  const isOption = (name: string): boolean =>
    attributes.some(([, own, { step }]) => own === name && steps.includes(step));
  const knownOfUsr = ["string", "name", ...Object.values(ofUsr)];
  return [
    ...Object.keys(utool).filter((name) => !traditional.includes(name) && !isOption(name)),
    ...Object.keys(usr).filter((name) => !knownOfUsr.includes(name)),
  ].map((name) => `the attribute ${name} has no effect on ${command}`);
}

function missing(element: string, attribute: string): never {
  const message = `the ${element} element has no ${attribute}, and none were sent before`;
  throw new UtoolError(ErrorCode.badRules, message);
}

/** Turns requests into jobs. It remembers the last rules, which a later request may leave out. */
export class Requests {
  #rules: FilterRequest | undefined;
  #equivalences: string | undefined;

  /** Error 141 for a bad attribute, and 170 for a filter without rules. */
  job(command: Job["command"], format: Job["format"], elements: Elements): Job {
    const { utool = {}, usr = {} } = elements;
    const options = optionsIn(elements);
    if (elements.usr && usr.string === undefined)
      throw new UtoolError(ErrorCode.noInput, "the usr element needs the input as its string");
    return {
      ...options,
      command,
      format,
      input: usr.string,
      name: usr.name,
      nochart: parse("nochart", { type: "flag" }, utool.nochart) === true,
      filter: { ...options.filter, ...this.#filter(elements) },
      idle: idleAttributes(command, elements),
    };
  }

  #filter({ filter, eliminate }: Elements): FilterRequest {
    const { rules, "rule-set": ruleSet } = filter ?? {};
    if (rules !== undefined || ruleSet !== undefined) this.#rules = { rules, ruleSet };
    this.#equivalences = eliminate?.equations ?? this.#equivalences;
    return {
      ...(filter && (this.#rules ?? missing("filter", "rules"))),
      ...(eliminate && { equivalences: this.#equivalences ?? missing("eliminate", "equations") }),
    };
  }
}

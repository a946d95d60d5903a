import { z } from "@hono/zod-openapi";
import {
  operationSteps,
  optionsOf,
  wholeNumber,
  type OptionType,
  type RequestOption,
} from "@utool/operations/internal";
import type { Job, Operation } from "../job.js";

const rules = {
  ruleSet: z.string().optional().describe("The name of a bundled rule set"),
  rules: z.string().optional().describe("The text of a rule file"),
};

const types: Record<Exclude<OptionType, "choice">, z.ZodType> = {
  flag: z.boolean(),
  codec: z.string(),
  "codec-options": z.union([
    z.string(),
    z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])),
  ]),
  position: z.int().min(1),
  // JSON numbers lose digits past 2^53, so a string will do as well.
  natural: z
    .union(
      [z.int().min(0), z.string().regex(wholeNumber)],
      "expected a whole number from 0; from 2^53, as a string",
    )
    .transform(BigInt),
  integer: z
    .union([z.int(), z.string().regex(/^-?\d{1,1000}$/)], "expected a whole number")
    .transform(BigInt),
  pairs: z.array(z.tuple([z.string(), z.string()])),
  filter: z.strictObject({
    ...rules,
    equivalences: z.string().optional().describe("The text of an equivalences file"),
  }),
  quantifiers: z.strictObject(rules),
};

const schemaOf = ({ type, values = [], summary }: RequestOption): z.ZodType =>
  (type === "choice" ? z.literal(values) : types[type]).optional().describe(summary);

const input = z.string().describe("The text itself, never the name of a file or an example");
const nochart = z.boolean().optional().describe("Leaves out count and chartSize");

/** The body of the request for an operation. */
export function requestSchema(operation: Operation): z.ZodType<Omit<Job, "command" | "format">> {
  const options = optionsOf(...operationSteps[operation]);
  return z.strictObject({
    input: input.optional(),
    sentence: z.string().optional().describe("In place of input, if the server has a grammar"),
    parses: z
      .int()
      .min(1)
      .max(100)
      .optional()
      .describe("How many parses of the sentence item may choose from"),
    ...Object.fromEntries(options.map(([name, option]) => [name, schemaOf(option)])),
    ...(operation === "solvable" && { nochart }),
  }) as z.ZodType<Omit<Job, "command" | "format">>;
}

const warnings = z.array(z.string());

const count = z.object({
  count: z.string().describe("In decimal: all readings that outscopes, distinct and filter leave"),
  solvable: z.boolean(),
  fragments: z.int(),
  reason: z.string().optional().describe("Why there is no reading"),
  warnings,
});

const written = z
  .union([z.string(), z.record(z.string(), z.unknown()), z.array(z.unknown())])
  .describe("A string, unless the output codec writes JSON values");

const word = z.object({ handle: z.string(), words: z.string() });

const pair = z
  .object({
    first: word,
    second: word,
    firstAbove: z.string(),
    secondAbove: z.string(),
    neither: z.string(),
  })
  .describe("Two words in the order of the sentence, and in decimal the readings for each case");

const codec = z
  .object({
    name: z.string(),
    aliases: z.array(z.string()).readonly(),
    extensions: z.array(z.string()).readonly(),
    description: z.string(),
    experimental: z.boolean(),
    options: z.record(
      z.string(),
      z.object({
        type: z.enum(["boolean", "number", "string", "enum"]),
        default: z.union([z.string(), z.number(), z.boolean()]),
        values: z.array(z.string()).readonly().optional(),
        description: z.string().optional(),
      }),
    ),
  })
  .openapi("Codec");

/** The body of each successful reply. */
export const replies = {
  solve: count.extend({ readings: z.array(written) }),
  scopes: count.extend({ pairs: z.array(pair) }),
  count,
  solvable: count.partial({ count: true }).extend({
    chartSize: z.int().optional().describe("The splits in the chart, unless they are too many"),
  }),
  classify: z.object({
    weaklyNormal: z.boolean(),
    normal: z.boolean(),
    compact: z.boolean(),
    compactifiable: z.boolean(),
    hypernormallyConnected: z.boolean(),
    leafLabelled: z.boolean(),
    net: z.boolean(),
    bits: z.int().describe("The exit code of utool classify"),
    warnings,
  }),
  convert: z.object({ output: z.string().describe("A whole file"), warnings }),
  display: z.object({ address: z.string().describe("The page, on the server's loopback") }),
  codecs: z.object({ input: z.array(codec), output: z.array(codec) }),
  health: z.object({ status: z.literal("ok"), version: z.string() }),
};

/** The types of {@link replies}. */
export type Replies = { [Name in keyof typeof replies]: z.infer<(typeof replies)[Name]> };

/** The body of every error. */
export const failure = z
  .object({ code: z.int().describe("As on the command line"), message: z.string() })
  .openapi("Error");

/** One line of a streamed `solve`. */
export const streamLine = z
  .union([
    count,
    z.object({ reading: written }),
    z.object({ done: z.literal(true) }),
    z.object({ error: failure }),
  ])
  .describe("First the count, then each reading, and last either done or an error");

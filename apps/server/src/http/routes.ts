import type { HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import type { OpenAPIHono, RouteConfig, z } from "@hono/zod-openapi";
import { asUtoolError } from "@utool/operations";
import type { Context } from "hono";
import type { Job, Operation } from "../job.js";
import type { Service } from "../service.js";
import { failureOf } from "./errors.js";
import { failure, replies, requestSchema, streamLine, type Replies } from "./schemas.js";

/** What Hono knows of a request on Node. */
export interface Env {
  Bindings: HttpBindings;
}

const json = "application/json";
const ndjson = "application/x-ndjson";

const summaries: Record<Operation, string> = {
  solve: `List readings. With Accept: ${ndjson}, as a stream`,
  count: "Count the readings",
  solvable: "Test whether there is a reading",
  scopes: "List the pairs of words whose scope varies",
  classify: "Test the classes of the graph",
  convert: "Write the graph in another format",
  display: "Open the input in the workbench",
};

function responses(schema: z.ZodType, streams = false): RouteConfig["responses"] {
  const content = { [json]: { schema }, ...(streams && { [ndjson]: { schema: streamLine } }) };
  return {
    200: { description: "The result", content },
    default: { description: "An error", content: { [json]: { schema: failure } } },
  };
}

/** Answers a job from the workers. A stream goes straight to Node, to have its back-pressure. */
function respond(service: Service, context: Context<Env>, asked: Job): Promise<Response> {
  const { outgoing } = context.env;
  return service.attend(outgoing, async (signal) => {
    const job = await service.parsed(asked, signal);
    if (job.command === "display")
      return context.json({ address: await service.display(job, signal) });
    if (job.format === "json")
      return context.body((await service.result(job, signal)).bytes, 200, { "Content-Type": json });
    try {
      const begin = (): unknown => outgoing.writeHead(200, { "Content-Type": ndjson });
      await service.reply(job, outgoing, signal, begin);
    } catch (thrown) {
      if (!outgoing.headersSent) throw thrown;
      const error = (context.error = asUtoolError(thrown));
      outgoing.write(`${JSON.stringify({ error: failureOf(error) })}\n`);
    }
    outgoing.end();
    return RESPONSE_ALREADY_SENT;
  });
}

/** Adds all routes. The OpenAPI document is derived from the schemas that check the requests. */
export function addRoutes(app: OpenAPIHono<Env>, service: Service, version: string): void {
  for (const command of Object.keys(summaries) as Operation[]) {
    const streams = command === "solve";
    const route = {
      method: "post",
      path: `/v1/${command}`,
      operationId: command,
      summary: summaries[command],
      request: {
        body: { required: true, content: { [json]: { schema: requestSchema(command) } } },
      },
      responses: responses(replies[command], streams),
    } as const;
    app.openapi(route, (context) => {
      const format = streams && context.req.header("Accept")?.includes(ndjson) ? "ndjson" : "json";
      return respond(service, context, { ...context.req.valid("json"), command, format });
    });
  }

  const get = (path: string, name: "codecs" | "health", summary: string): RouteConfig => ({
    method: "get",
    path,
    operationId: name,
    summary,
    responses: responses(replies[name]),
  });
  app.openapi(get("/v1/codecs", "codecs", "List the codecs with their options"), (context) =>
    respond(service, context, { command: "codecs", format: "json" }),
  );
  app.openapi(get("/healthz", "health", "Test whether the server is up"), (context) =>
    context.json({ status: "ok", version } satisfies Replies["health"]),
  );
  app.doc31("/openapi.json", { openapi: "3.1.0", info: { title: "Utool", version } });
}

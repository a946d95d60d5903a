import { OpenAPIHono, type z } from "@hono/zod-openapi";
import type { UtoolError } from "@utool/core";
import { asUtoolError } from "@utool/operations";
import { usageError } from "@utool/operations/internal";
import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { Service } from "../service.js";
import { readBody, sendError } from "./body.js";
import { refusal } from "./errors.js";
import { checkAccess, type Access } from "./guard.js";
import { addRoutes, type Env } from "./routes.js";

function invalid({ issues }: z.ZodError): UtoolError {
  const problems = issues
    .slice(0, 5)
    .map(({ path, message }) => `${path.join(".") || "the body"}: ${message}`);
  return usageError(problems.join("; "));
}

function typed(thrown: unknown): UtoolError {
  if (!(thrown instanceof HTTPException)) return asUtoolError(thrown);
  const { status, message } = thrown;
  return refusal(status, status === 415 ? "the Content-Type must be application/json" : message);
}

function unrouted(app: OpenAPIHono<Env>, { req, env }: Context<Env>): never {
  const route = app.routes.find(({ path, method }) => path === req.path && method !== "ALL");
  if (!route) throw refusal(404, `there is no ${req.path}; see /openapi.json`);
  env.outgoing.setHeader("Allow", route.method);
  throw refusal(405, `${req.path} takes ${route.method}, not ${req.method}`);
}

/** The HTTP API, with its checks on who calls and on what is sent. */
export function createApp(service: Service, access: Access, version: string): OpenAPIHono<Env> {
  const { limits } = service;
  const app = new OpenAPIHono<Env>({
    defaultHook(result) {
      if (!result.success) throw invalid(result.error);
    },
  });
  app.onError((thrown, { env }) => sendError(env, typed(thrown)));

  app.use(async (context, next) => {
    const start = performance.now();
    await next();
    const { req, error } = context;
    service.log(`http ${req.method} ${req.path}`, start, error && typed(error));
    // A client that never reads the end of its reply must not keep it in memory.
    context.env.outgoing.setTimeout(1000 * limits.maxIdleTime);
  });
  app.use(async (context, next) => {
    const { incoming, outgoing } = context.env;
    checkAccess(incoming, access);
    const { origin } = incoming.headers;
    if (origin === undefined) return next();
    // Set on Node's response, so that streams have them too.
    outgoing.setHeader("Access-Control-Allow-Origin", origin).setHeader("Vary", "Origin");
    if (context.req.method !== "OPTIONS") return next();
    return context.body(null, 204, { "Access-Control-Allow-Headers": "Content-Type" });
  });
  app.post("*", async ({ env }, next) => {
    // Hono's adapter takes a body that has been read already from this property.
    Object.assign(env.incoming, { rawBody: await readBody(env.incoming, limits) });
    await next();
  });

  addRoutes(app, service, version);
  app.all("*", (context) => unrouted(app, context));
  return app;
}

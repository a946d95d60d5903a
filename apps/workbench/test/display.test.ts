import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get, type RequestOptions } from "node:http";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { build } from "esbuild";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { createDisplay, type DisplayOptions } from "../src/index.js";

const folder = mkdtempSync(join(tmpdir(), "utool-display-"));
const site = join(folder, "site");
mkdirSync(join(site, "assets"), { recursive: true });
writeFileSync(join(site, "index.html"), "<html>page</html>");
writeFileSync(join(site, "assets", "main.js"), "script");
writeFileSync(join(folder, "outside.js"), "outside");
afterAll(() => rmSync(folder, { recursive: true }));

function start(options: DisplayOptions = {}, create = createDisplay) {
  const display = create({ site, openBrowser: false, ...options });
  onTestFinished(() => display.close());
  return display;
}

/** Unlike `fetch`, this sends a path and a Host header just as they are given. */
const statusOf = (address: string, options: RequestOptions) =>
  new Promise((resolve, reject) =>
    get(address, options, (reply) => resolve(reply.resume().statusCode)).on("error", reject),
  );

const inputAt = (address: string) => fetch(address.replace("#shown=", "inputs/"));

test("it serves the site and each input on loopback, until it is closed", async () => {
  const display = start();
  const input = { text: "ü\u0000", codec: "chain", item: 2 };
  const [bare, address] = await Promise.all([display.show(), display.show(input)]);
  expect(bare).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await inputAt(address)).json()).toEqual(input);
  expect(await (await fetch(bare)).text()).toBe(
    `<html data-latest="${address.split("=")[1]}">page</html>`,
  );
  expect((await fetch(`${bare}assets/main.js`)).headers.get("content-type")).toContain(
    "text/javascript",
  );
  await display.close();
  await expect(fetch(bare)).rejects.toThrow();
});

test("it refuses foreign hosts, other methods and other files", async () => {
  const address = await start().show();
  expect(await statusOf(address, { headers: { host: "localhost:8000" } })).toBe(200);
  for (const host of ["example.test", "localhost.example.test", "127.0.0.1.example.test:80"]) {
    expect(await statusOf(address, { headers: { host } })).toBe(403);
  }
  expect(await statusOf(address, { method: "POST" })).toBe(405);
  for (const path of ["/../outside.js", "/%2e%2e/outside.js", "/assets", "/inputs/", "/%"]) {
    expect(await statusOf(address, { path })).toBe(404);
  }
});

test("a port in use is error 129, and can be tried again", async () => {
  const first = start();
  const address = await first.show();
  const second = start({ port: Number(new URL(address).port) });
  await expect(second.show()).rejects.toMatchObject({ code: 129 });
  await first.close();
  expect(await second.show()).toBe(address);
});

test("a missing site is error 128", async () => {
  await expect(start({ site: join(folder, "none") }).show()).rejects.toMatchObject({ code: 128 });
});

test("old inputs are forgotten, by number and by size, but never the latest", async () => {
  const display = start();
  const addresses: string[] = [];
  for (let i = 0; i <= 100; i++) addresses.push(await display.show({ text: `${i}` }));
  expect([(await inputAt(addresses[0])).status, (await inputAt(addresses[1])).status]).toEqual([
    404, 200,
  ]);
  const length = 65 * 2 ** 20;
  const large = await display.show({ text: "x".repeat(length) });
  expect((await inputAt(addresses[100])).status).toBe(404);
  expect((await (await inputAt(large)).arrayBuffer()).byteLength).toBeGreaterThan(length);
});

test.skipIf(process.platform === "win32")(
  "a browser is opened once, and not while a page is open",
  async () => {
    const [browser, log] = [join(folder, "browser"), join(folder, "log")];
    writeFileSync(browser, `#!/bin/sh\necho "$1" >> "${log}"\n`, { mode: 0o755 });
    vi.stubEnv("BROWSER", browser);
    onTestFinished(() => void vi.unstubAllEnvs());
    const opened = () => (existsSync(log) ? readFileSync(log, "utf8").trim().split("\n") : []);

    const display = start({ openBrowser: true });
    const address = await display.show();
    await display.show({ text: "while the browser starts" });
    const events = (await fetch(`${address}events`)).body?.getReader();
    await display.show({ text: "while the page is open" });
    await expect.poll(opened, { timeout: 10_000 }).toEqual([address]);
    await setTimeout(200);
    expect(opened()).toEqual([address]);

    await events?.cancel();
    await expect
      .poll(() => display.show().then(opened), { timeout: 10_000 })
      .toEqual([address, address]);

    vi.stubEnv("BROWSER", join(folder, "no-such-browser"));
    expect((await fetch(await start({ openBrowser: true }).show())).status).toBe(200);
  },
);

test("it works when bundled into CommonJS", async () => {
  const outfile = join(folder, "bundle.cjs");
  const entryPoints = [join(import.meta.dirname, "../src/index.ts")];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    platform: "node",
    format: "cjs",
    logLevel: "error",
  });
  const display = start({}, createRequire(import.meta.url)(outfile).createDisplay);
  expect((await fetch(await display.show())).status).toBe(200);
});

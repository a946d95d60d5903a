import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { published } from "../../../scripts/packages.js";
import { blocksOf, root } from "../../docs/test/pages.js";

const scratch = mkdtempSync(join(tmpdir(), "utool-installs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const tool = (name) => join(root, "node_modules/.bin", name);
const tarball = (name) => join(scratch, `${name.replace("@utool/", "")}.tgz`);

/** A user's shell has neither this checkout's programs nor the settings of the running npm script. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache|userconfig))|INIT_CWD|NODE_PATH)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.includes("node_modules"))
    .join(":"),
  BROWSER: "none",
};

const hasMicromamba = spawnSync("micromamba", ["--version"]).status === 0;

/** The strictest settings, under which the declarations of packages are checked as well. */
const strictest =
  `--strict --exactOptionalPropertyTypes --noUncheckedIndexedAccess --noImplicitOverride
  --noPropertyAccessFromIndexSignature --module nodenext --target es2023`.split(/\s+/);

function run(cwd, program, ...args) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
  expect(status, `${program} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function project(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", ...packages);
  return folder;
}

/** Runs a command that serves something, until the work with its address is done. */
async function serving(folder, [program, ...args], work) {
  const child = spawn(join(folder, "node_modules/.bin", program), args, { cwd: folder, env });
  const exited = once(child, "exit");
  try {
    const address = await new Promise((resolve, reject) => {
      for (const input of [child.stdout, child.stderr]) {
        createInterface(input).on(
          "line",
          (line) => /http:\/\//.test(line) && resolve(/http:\/\/[^\s#]+/.exec(line)[0]),
        );
      }
      exited.then(() => reject(new Error(`${program} ended before it served`)));
    });
    await work(address);
  } finally {
    child.kill();
    await exited;
  }
}

async function post(address, operation, body) {
  const headers = { "content-type": "application/json" };
  return (
    await fetch(new URL(`/v1/${operation}`, address), {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    })
  ).json();
}

const ports = ["--port", "0", "--http-port", "0"];
const countsOverHttp = async (address) =>
  expect(await post(address, "count", { input: "3", inputCodec: "chain" })).toMatchObject({
    count: "5",
  });

beforeAll(() => {
  for (const { folder, manifest } of published)
    run(folder, tool("pnpm"), "pack", "--out", tarball(manifest.name));
});

test.each(published.map(({ manifest }) => [manifest.name, manifest]))(
  "%s packs cleanly",
  (name, manifest) => {
    run(scratch, tool("publint"), "run", tarball(name), "--strict");
    expect(run(scratch, "tar", "tzf", tarball(name)).split("\n")).toEqual(
      expect.arrayContaining(["package/README.md", "package/LICENSE"]),
    );
    if (manifest.exports) run(scratch, tool("attw"), tarball(name), "--profile", "esm-only");
  },
);

test.each([
  ["git@example.org:owls/utool.git", "https://example.org/owls/utool"],
  ["https://me:secret@example.org/owls/utool", "https://example.org/owls/utool"],
  ["/some/folder", undefined],
])("with the remote %s, a packed README has no link that leads nowhere", (remote, address) => {
  const repository = mkdtempSync(join(scratch, "remote-"));
  run(repository, "git", "init");
  run(repository, "git", "remote", "add", "origin", remote);
  const [folder, packed] = [join(root, "packages/core"), join(repository, "core.tgz")];
  const read = () =>
    ["README.md", "package.json"].map((file) => readFileSync(join(folder, file), "utf8"));
  const before = read();
  run(folder, "env", `GIT_DIR=${repository}/.git`, tool("pnpm"), "pack", "--out", packed);
  const unpacked = (file) => run(scratch, "tar", "xOzf", packed, `package/${file}`);
  expect(JSON.parse(unpacked("package.json")).repository?.url).toBe(
    address && `git+${address}.git`,
  );
  expect(unpacked("README.md")).toContain(
    address ? `](${address}/blob/HEAD/docs/library.md)` : "the library (`docs/library.md`",
  );
  expect(read()).toEqual(before);
});

test.each([
  ["codec-mrs", ["core", "mrs"], ["@utool", "sax"]],
  ["codec-domcon", ["core"], ["@utool"]],
])("%s with %j alone type-checks and runs its README", (codec, needs, installed) => {
  const folder = project(codec, ...needs.map(tarball), tarball(codec));
  const list = (path) => readdirSync(join(folder, path)).filter((name) => !name.startsWith("."));
  expect([list("node_modules"), list("node_modules/@utool")]).toEqual([
    installed,
    [codec, ...needs],
  ]);

  const { content, output } = blocksOf(`packages/${codec}/README.md`).find(
    ({ language }) => language === "ts",
  );
  writeFileSync(join(folder, "example.ts"), content);
  run(folder, tool("tsc"), ...strictest, "example.ts");
  expect(run(folder, "node", "example.js").trim()).toBe(output.trim());
});

describe("the command line from its tarball", () => {
  let folder;
  beforeAll(() => void (folder = project("cli", tarball("cli"))));

  test("solves and batches", () => {
    expect(run(folder, "npx", "utool", "solve", "ex:student")).toMatch(/^_every_q\(x3/);
    expect(JSON.parse(run(folder, "npx", "utool", "batch", "ex:curator")).count).toBe("84");
  });

  // The bytecode in the tarball is that of the Node that runs these tests.
  test.runIf(hasMicromamba).each(["20.19.3", "22"])("runs on Node %s", (version) => {
    const home = join(scratch, `node-${version}`);
    const channel = ["--override-channels", "-c", "conda-forge"];
    run(scratch, "micromamba", "create", "-y", "-p", home, ...channel, `nodejs=${version}`);
    const node = join(home, "bin/node");
    const utool = (...args) => run(folder, node, "node_modules/.bin/utool", ...args);
    expect(run(folder, node, "--version")).toContain(`v${version}`);
    expect(utool("solve", "ex:student")).toMatch(/^_every_q\(x3/);
    expect(utool("count", "ex:curator", "--timeout", "60")).toBe("84\n");
    expect(JSON.parse(utool("batch", "ex:curator")).count).toBe("84");
  });

  test("serves", () => serving(folder, ["utool", "server", ...ports], countsOverHttp));

  test("displays", () =>
    serving(folder, ["utool", "display", "ex:student"], async (address) => {
      const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())[1];
      expect((await fetch(new URL(script, address))).status).toBe(200);
    }));

  test("finds the codec package of the guide", async () => {
    for (const { file, content } of blocksOf("docs/codecs.md").filter((block) => block.file)) {
      mkdirSync(dirname(join(scratch, file)), { recursive: true });
      writeFileSync(join(scratch, file), content);
    }
    const packed = run(scratch, "npm", "pack", "./utool-codec-outline").trim();
    run(folder, "npm", "install", tarball("core"), join(scratch, packed));

    const input = "x not h\ny go\nh > y\n";
    writeFileSync(join(folder, "a.lines"), input);
    expect(run(folder, "npx", "utool", "-d")).toMatch(
      /lines +\.lines[^]*outline +\.outline\n +indent=NUMBER/,
    );
    expect(run(folder, "npx", "utool", "solve", "a.lines", "-O", "outline")).toBe("not\n  go\n");
    await serving(folder, ["utool", "server", ...ports], async (address) => {
      const request = {
        input,
        inputCodec: "lines",
        outputCodec: "outline",
        outputCodecOptions: { indent: 1 },
      };
      expect((await post(address, "solve", request)).readings).toEqual(["not\n go"]);
    });
  });
});

test("the server runs from its own package", () => {
  const libraries = published
    .map(({ manifest }) => manifest.name)
    .filter((name) => name !== "@utool/cli");
  return serving(
    project("server", ...libraries.map(tarball)),
    ["utool-server", ...ports],
    countsOverHttp,
  );
});

test("the types of all libraries hold under the strictest settings", () => {
  const libraries = published.map(({ manifest }) => manifest).filter(({ exports }) => exports);
  const folder = project("types", ...libraries.map(({ name }) => tarball(name)));
  const imports = libraries.map(({ name }, at) => `export * as library${at} from "${name}";\n`);
  writeFileSync(join(folder, "all.ts"), imports.join(""));
  expect(run(folder, tool("tsc"), ...strictest, "--noEmit", "all.ts")).toBe("");
});

test("the last commit installs from git", () => {
  const folder = project("git", `git+file://${root}`);
  const { content, output } = blocksOf("README.md").find(({ content }) =>
    /from "utool"/.test(content),
  );
  writeFileSync(join(folder, "example.ts"), content);
  writeFileSync(join(folder, "paths.ts"), 'export { scopePath } from "utool/node";');
  run(folder, tool("tsc"), ...strictest, "example.ts", "paths.ts");
  run(
    folder,
    tool("esbuild"),
    "example.ts",
    "--bundle",
    "--platform=browser",
    "--outfile=bundle.js",
  );
  for (const file of ["example.js", "bundle.js"])
    expect(run(folder, "node", file).trim()).toBe(output.trim());
  run(folder, "node", "paths.js");
  expect(run(folder, "npx", "utool", "solve", "-I", "chain", "1")).toBe("[f1(a0,a1)]");
  expect(JSON.parse(run(folder, "npx", "utool", "batch", "ex:student")).count).toBe("2");
});

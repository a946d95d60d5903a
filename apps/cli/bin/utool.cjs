#!/usr/bin/env node
"use strict";
// The program comes in parts, and a command loads only those that it uses.
// Compiling them would take longer than most commands, so V8 gets the bytecode that the build
// saved. V8 hardly checks it: it runs that of another text of the same length, and crashes on that
// of another patch release of Node. So all checks are made here.
const { closeSync, fstatSync, openSync, readFileSync, readSync, statSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "..", "dist");
const { version, versions, platform, arch, execPath } = process;
let node;

/** The size tells apart two builds of one version of Node. */
function stamp(source) {
  node ??= [version, versions.v8, platform, arch, statSync(execPath).size].join(" ");
  return Buffer.from(`${node} ${source.length}\n`);
}

const piece = Buffer.allocUnsafe(32 * 1024);

/** Whether a file goes on with these bytes. One small buffer serves, as fresh memory is slow. */
function goesOnWith(file, bytes) {
  for (let at = 0; at < bytes.length; at += piece.length) {
    const expected = bytes.subarray(at, at + piece.length);
    const length = readSync(file, piece, 0, expected.length);
    if (!expected.equals(piece.subarray(0, length))) return false;
  }
  return true;
}

/** The bytecode is followed by the stamp, the source and itself: comparing is quicker than hashing. */
function savedBytecode(cacheFile, source) {
  let file;
  try {
    file = openSync(cacheFile);
    const own = stamp(source);
    const bytecode = Buffer.allocUnsafe((fstatSync(file).size - own.length - source.length) >> 1);
    readSync(file, bytecode);
    return [own, source, bytecode].every((bytes) => goesOnWith(file, bytes)) ? bytecode : undefined;
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** An object that gets the members of `make()` once one that it lacks is asked for. */
function lazy(make, known) {
  const get = (_, name) => {
    Object.setPrototypeOf(object, Object.prototype);
    return Object.assign(object, make())[name];
  };
  const object = Object.setPrototypeOf({ ...known }, new Proxy({}, { get }));
  return object;
}

/** For the build: what each cache file should hold now. */
exports.caches = new Map();

function load(name) {
  const [filename, cacheFile] = ["cjs", "bytecode"].map((type) =>
    join(dist, "parts", `${name}.${type}`),
  );
  const module = { exports: {} };
  try {
    const source = readFileSync(filename);
    const cachedData = savedBytecode(cacheFile, source);
    const script = new Script(source.toString("latin1"), { filename, cachedData });
    exports.caches.set(cacheFile, () => {
      const bytecode = script.createCachedData();
      return Buffer.concat([bytecode, stamp(source), source, bytecode]);
    });
    script.runInThisContext()(module, requirePart, lazy, dist);
  } catch (error) {
    // Node's own exit code would be 1, which means "solvable".
    console.error(`utool: cannot start on Node ${version}: ${error.message}`);
    process.exit(140);
  }
  return module.exports;
}

const parts = new Map();

function requirePart(id) {
  if (!id.startsWith("part:")) return require(id);
  if (!parts.has(id))
    parts.set(
      id,
      lazy(() => load(id.slice("part:".length))),
    );
  return parts.get(id);
}

load("main");

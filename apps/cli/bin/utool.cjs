#!/usr/bin/env node
"use strict";
// Compiling the bundle would take longer than most commands, so V8 gets the bytecode that the
// build saved. Another version of Node rejects that and compiles as usual.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "..", "dist");
const filename = join(dist, "main.cjs");
const source = `(function (require, __dirname) {${readFileSync(filename)}\n})`;
exports.script = new Script(source, {
  filename,
  cachedData: readFileSync(join(dist, "main.bytecode")),
});
exports.script.runInThisContext()(require, dist);

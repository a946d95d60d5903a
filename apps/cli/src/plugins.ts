// A bundle of its own, since it must import ES modules.
export { loadPlugins } from "@utool/registry/node";

export { findPlugins, type PluginSearch } from "./find.js";
export { loadPlugins } from "./load.js";

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { ErrorCode, UtoolError } from "@utool/core";
import { exports, type Package } from "resolve.exports";

/** Where {@link findPlugins} looks. */
export interface PluginSearch {
  /** A folder of the running program. Packages are looked for beside it, and nowhere else. */
  readonly home: string;
  /** Package names, and paths of modules or package folders. */
  readonly modules?: readonly string[];
  /** More of the same, separated by commas or like `PATH`. By default, `UTOOL_PLUGINS`. */
  readonly list?: string;
}

const prefix = "utool-codec-";

/**
 * The files of all plug-ins, each once: those named, and the packages `utool-codec-*` that are
 * installed beside the program. Error 142 if one cannot be found.
 */
export function findPlugins({
  home,
  modules = [],
  list = process.env.UTOOL_PLUGINS,
}: PluginSearch): string[] {
  const folders = packageFolders(home);
  const separator = process.platform === "win32" ? /[,;]/ : /[,:]/;
  const listed = (list ?? "")
    .split(separator)
    .map((name) => name.trim())
    .filter(Boolean);
  const names = new Set([...modules, ...listed, ...folders.flatMap(installedCodecs)]);
  return [...new Set([...names].map((name) => locate(name, folders)))];
}

/** The `node_modules` folders that hold the program or belong to a package that does. */
function packageFolders(home: string): string[] {
  const folders = new Set<string>();
  for (let folder = resolve(home); folder !== dirname(folder); folder = dirname(folder)) {
    if (basename(folder) === "node_modules") folders.add(folder);
    else if (existsSync(join(folder, "package.json"))) folders.add(join(folder, "node_modules"));
  }
  return [...folders].filter((folder) => existsSync(folder));
}

function installedCodecs(folder: string): string[] {
  const isCodec = (name: string): boolean => name.startsWith(prefix);
  const inScope = (scope: string): string[] => {
    try {
      return readdirSync(`${folder}/${scope}`)
        .filter(isCodec)
        .map((name) => `${scope}/${name}`);
    } catch {
      // A stray file or a dead link holds no packages.
      return [];
    }
  };
  return readdirSync(folder)
    .flatMap((name) => (name.startsWith("@") ? inScope(name) : isCodec(name) ? name : []))
    .sort();
}

function locate(name: string, folders: readonly string[]): string {
  const isPath = isAbsolute(name) || /^\.\.?([/\\]|$)|\.[cm]?js$/.test(name);
  const candidates = isPath ? [resolve(name)] : folders.map((folder) => join(folder, name));
  try {
    const found = candidates.find((candidate) => existsSync(candidate));
    if (found !== undefined)
      return realpathSync(statSync(found).isDirectory() ? entryPoint(found) : found);
    throw new Error(
      isPath ? "no such file" : "no such package is installed beside Utool; start a path with ./",
    );
  } catch (cause) {
    throw pluginError(name, cause);
  }
}

function entryPoint(folder: string): string {
  const file = join(folder, "package.json");
  const manifest = existsSync(file)
    ? (JSON.parse(readFileSync(file, "utf8")) as Package)
    : { name: "" };
  const entry = join(folder, exports(manifest, ".")?.[0] ?? manifest.main ?? "index");
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  return (
    [`${entry}.js`, join(entry, "index.js")].find((path) => !isFile(entry) && isFile(path)) ?? entry
  );
}

export function pluginError(name: string, cause: unknown): UtoolError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new UtoolError(ErrorCode.codecRegistration, `cannot load the plug-in ${name}: ${reason}`, {
    cause,
  });
}

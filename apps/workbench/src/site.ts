import { readdir, readFile } from "node:fs/promises";
import { extname, join, sep } from "node:path";
import { ErrorCode, UtoolError } from "@utool/core";

const mediaTypes = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".svg", "image/svg+xml"],
]);

/** The body of a response, with its media type. */
export interface Resource {
  readonly type: string;
  readonly body: Buffer | string;
}

/** The built site, held in memory so that no request can name a file. */
export interface Site {
  readonly page: Resource;
  /** By their path in a URL. */
  readonly files: ReadonlyMap<string, Resource>;
}

/** Error 128 if the folder cannot be read or has no page. */
export async function readSite(folder: string): Promise<Site> {
  const files = new Map<string, Resource>();
  let cause: unknown;
  try {
    for (const name of await readdir(folder, { recursive: true })) {
      const type = mediaTypes.get(extname(name));
      if (!type) continue;
      files.set(`/${name.replaceAll(sep, "/")}`, {
        type,
        body: await readFile(join(folder, name)),
      });
    }
    const page = files.get("/index.html");
    if (page) return { page, files };
  } catch (error) {
    cause = error;
  }
  throw new UtoolError(ErrorCode.fileIo, `cannot read the workbench's site in ${folder}`, {
    cause,
  });
}

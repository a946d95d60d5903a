import { fileURLToPath } from "node:url";
import { openInBrowser } from "./browser.js";
import type { DisplayInput } from "./input.js";
import { PageServer } from "./page-server.js";
import { readSite } from "./site.js";

export type { DisplayInput };

/** How {@link createDisplay} serves the workbench. */
export interface DisplayOptions {
  /** The folder of the built site. By default, this package's own. */
  readonly site?: string;
  /** By default, any free port. */
  readonly port?: number;
  /** Whether to open a browser when no page is open. By default, true. */
  readonly openBrowser?: boolean;
  /** Gives the parses of a sentence as text for `mrs-simple`. With it, the page has a field for a sentence. */
  readonly parse?: (sentence: string) => Promise<string>;
}

/** The workbench, served on loopback. */
export interface Display {
  /**
   * Shows an input in every open page, and returns the address of a page that shows it. The first
   * call starts the server: error 129 if its port is in use, 128 if the site is missing.
   */
  show(input?: DisplayInput): Promise<string>;
  /** Stops the server and forgets its inputs. */
  close(): Promise<void>;
}

/** Milliseconds that a browser gets to load the page before another is opened. */
const browserStartTime = 30_000;

/** Makes a display. Nothing is read and no port is taken until its first `show`. */
export function createDisplay(options: DisplayOptions = {}): Display {
  let running: Promise<PageServer> | undefined;
  let openedAt = -Infinity;

  async function start(): Promise<PageServer> {
    const folder = options.site ?? fileURLToPath(new URL("../dist/site", import.meta.url));
    return new PageServer(await readSite(folder), options.parse).listen(options.port ?? 0);
  }

  function openUnlessOpen(server: PageServer): void {
    const isOpening = !server.wasWatched && performance.now() - openedAt < browserStartTime;
    if (server.isWatched || isOpening) return;
    server.wasWatched = false;
    openedAt = performance.now();
    // The bare address shows the latest input, which may be a later one by then.
    openInBrowser(server.address);
  }

  return {
    async show(input) {
      const starting = (running ??= start());
      let server: PageServer;
      try {
        server = await starting;
      } catch (error) {
        if (running === starting) running = undefined;
        throw error;
      }
      const fragment = input ? `#shown=${server.publish(input)}` : "";
      if (options.openBrowser ?? true) openUnlessOpen(server);
      return server.address + fragment;
    },

    async close() {
      const stopping = running;
      running = undefined;
      openedAt = -Infinity;
      await stopping?.then(
        (server) => server.close(),
        () => undefined,
      );
    },
  };
}

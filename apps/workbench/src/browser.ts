import { spawn } from "node:child_process";

function opener(): string[] {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (BROWSER) return BROWSER === "none" ? [] : [BROWSER];
  if (process.platform === "darwin") return ["open"];
  if (process.platform === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  return DISPLAY || WAYLAND_DISPLAY ? ["xdg-open"] : [];
}

/** Opens an address in the user's browser. Where there is none, nothing happens. */
export function openInBrowser(address: string): void {
  const [command, ...args] = opener();
  if (!command) return;
  try {
    spawn(command, [...args, address], { stdio: "ignore", detached: true })
      .on("error", () => undefined)
      .unref();
  } catch {
    // Some failures to start are thrown instead of emitted.
  }
}

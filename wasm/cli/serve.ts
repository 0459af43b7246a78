import { once } from "node:events";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseFlags, UsageError } from "./usage.ts";

const host = "127.0.0.1";
/** Drafts belong to an origin, so the port stays the same where it can. */
const defaultPort = 8080;
export const defaultAddress = `http://${host}:${defaultPort}/`;

const site = fileURLToPath(new URL("../../dist/", import.meta.url));

const contentTypes = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".json", "application/json"],
  [".webmanifest", "application/manifest+json"],
  [".wasm", "application/wasm"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".txt", "text/plain; charset=utf-8"],
]);

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    const path = decodeURIComponent(new URL(request.url ?? "/", defaultAddress).pathname);
    const file = join(site, path.endsWith("/") ? `${path}index.html` : path);
    if (!file.startsWith(site)) throw new Error("outside the site");
    const body = await readFile(file);
    response.writeHead(200, {
      "Content-Type": contentTypes.get(extname(file)) ?? "application/octet-stream",
      "Cache-Control": "no-cache",
    });
    response.end(body);
  } catch {
    response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  }
}

async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, host), "listening");
    return true;
  } catch {
    return false;
  }
}

export async function serve(args: string[]): Promise<void> {
  const { port } = parseFlags({ args, options: { port: { type: "string" } } }).values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    throw new UsageError(`--port takes a whole number up to 65535, not "${port}".`);
  }
  if (!existsSync(join(site, "index.html"))) throw new Error("Build the page: npm run build");
  const server = createServer((request, response) => void respond(request, response));
  const listening =
    (await listen(server, Number(port ?? defaultPort))) || (!port && (await listen(server, 0)));
  if (!listening) throw new UsageError(`Port ${port} is taken or not allowed; choose another.`);
  console.log(`Chalkplan is at http://${host}:${(server.address() as AddressInfo).port}/`);
}

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

export const siteFolder = fileURLToPath(new URL("../../../docs/.vitepress/dist", import.meta.url));

export interface SiteServer {
  address: string;
  close(): void;
}

/** Serves a built site to this machine alone. Port 0 takes any free port. */
export async function serveSite(port: number, folder: string, base = "/"): Promise<SiteServer> {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    const notFound = (): void => {
      response
        .writeHead(404, { "Content-Type": "text/html" })
        .end(readFileSync(join(folder, "404.html")));
    };
    if (!request.url?.startsWith(base)) return notFound();
    request.url = request.url.slice(base.length - 1);
    files(request, response, notFound);
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code === "EADDRINUSE")
        throw new Error(
          `Port ${port} is in use. Stop what uses it, or run: npm start -- --port ${port + 1}`,
        );
      // Hyper-V on Windows reserves ports in blocks of a hundred, so the next one is no better.
      if (error.code === "EACCES")
        throw new Error(
          `The system has reserved port ${port}. For any free port, run: npm start -- --port 0`,
        );
      throw error;
    },
  );
  return {
    address: `http://localhost:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  };
}

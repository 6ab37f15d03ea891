// The only file that knows tslab's private parts, which is why package.json pins its version.

import { createRequire } from "node:module";
import type { Publisher, Socket } from "zeromq";
import type { Bundle } from "../notebook/ipynb.js";

type WriteStream = (name: string, text: string) => void;
type WriteDisplay = (
  content: { data: Bundle; metadata: object; transient: object },
  update: boolean,
) => void;
type Execute = (
  this: unknown,
  request: unknown,
  stream: WriteStream,
  display: WriteDisplay,
) => Promise<unknown>;

interface JupyterModule {
  lastWriteDisplayData: WriteDisplay | null;
  ZmqServer: {
    prototype: {
      connInfo: { transport: string; ip: string };
      bindSocket(socket: Socket, port: number): void;
    };
  };
  JupyterHandlerImpl: { prototype: { handleExecute: Execute } };
}

const require = createRequire(import.meta.url);

/**
 * Sends several MIME types as one output, which tslab's public API cannot. It looks among loaded
 * modules, since a stock kernel may be another copy of tslab. Undefined outside a kernel.
 */
export function bundleSender(): ((data: Bundle) => void) | undefined {
  const write = Object.entries(require.cache)
    .filter(([path]) => /[\\/]tslab[\\/]dist[\\/]jupyter\.js$/.test(path))
    .map(([, loaded]) => (loaded?.exports as JupyterModule | undefined)?.lastWriteDisplayData)
    .find(Boolean);
  return write ? (data) => write({ data, metadata: {}, transient: {} }, false) : undefined;
}

/** Starts tslab in this process, mended so that it loses no request, output or variable. */
export function startTslab(connectionFile: string): void {
  const { ZmqServer, JupyterHandlerImpl } = require("tslab/dist/jupyter.js") as JupyterModule;

  // tslab listens while its sockets bind in the background, and a request at that moment deafens it.
  ZmqServer.prototype.bindSocket = function (socket, port) {
    socket.bindSync(`${this.connInfo.transport}://${this.connInfo.ip}:${port}`);
  };

  // tslab never waits for a send, so ZeroMQ must neither defer one nor drop one from a long queue.
  // The options count only if set before binding, hence a setter.
  Object.defineProperty(ZmqServer.prototype, "iopub", {
    set(socket: Publisher) {
      socket.sendTimeout = 0;
      socket.sendHighWaterMark = 0;
      Object.defineProperty(this, "iopub", { value: socket });
    },
  });

  const { handleExecute } = JupyterHandlerImpl.prototype;
  JupyterHandlerImpl.prototype.handleExecute = function (request, stream, display) {
    const { write, flush } = batched(stream);
    const displayInTurn: WriteDisplay = (content, update) => {
      flush();
      display(content, update);
    };
    return handleExecute.call(this, request, write, displayInTurn).finally(() => {
      flush();
      exposeVariables();
    });
  };

  const { startKernel } = require("tslab/dist/main.js") as { startKernel(options: object): void };
  startKernel({ configPath: connectionFile, enableFindLocal: false });
}

/** tslab fails to find an earlier cell's variable in a shorthand such as { jobs }. A global it finds. */
function exposeVariables(): void {
  const { exports } = Reflect.get(globalThis, "__tslab__") as { exports: Record<string, unknown> };
  for (const name of Object.keys(exports)) {
    if (name in globalThis) continue;
    const set = (value: unknown): void => void (exports[name] = value);
    Object.defineProperty(globalThis, name, { get: () => exports[name], set, configurable: true });
  }
}

/** Jupyter's server discards output past 1,000 messages a second, so a burst goes as few messages. */
function batched(send: WriteStream): { write: WriteStream; flush(): void } {
  const [interval, burst] = [200, 20];
  let pending = { name: "", text: "" };
  let window = { start: 0, writes: 0 };
  const flush = (): void => {
    if (pending.text) send(pending.name, pending.text);
    pending = { name: "", text: "" };
  };
  const write: WriteStream = (name, text) => {
    if (name !== pending.name) flush();
    pending = { name, text: pending.text + text };
    if (Date.now() - window.start > interval) window = { start: Date.now(), writes: 0 };
    if (++window.writes < burst) flush();
    else if (window.writes === burst) setTimeout(flush, interval);
  };
  return { write, flush };
}

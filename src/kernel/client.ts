import { spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Dealer, Subscriber } from "zeromq";
import { launcherPath } from "./kernelspec.js";
import { Wire, type Content, type Message } from "./wire.js";

export interface Reply extends Message {
  /** What the kernel published while it worked, in order. */
  published: Message[];
}

const HOST = "127.0.0.1";
const PORT_NAMES = ["shell_port", "iopub_port", "stdin_port", "control_port", "hb_port"];
const STARTUP_SECONDS = 120;

/** Runs `use` with a fresh tslab kernel in `folder`, and ends the kernel whatever happens. */
export async function withKernel<Result>(
  folder: string,
  use: (kernel: Kernel) => Promise<Result>,
  tries = 3,
): Promise<Result> {
  const kernel = new Kernel(folder, await freePorts(PORT_NAMES.length));
  try {
    const failure = await kernel.ready().catch((error: Error) => error);
    // Another program can take a free port before the kernel has started and bound it.
    if (failure?.message.includes("EADDRINUSE") && tries > 1)
      return withKernel(folder, use, tries - 1);
    if (failure) throw failure;
    return await use(kernel);
  } finally {
    kernel.kill();
    await kernel.exited;
  }
}

/** A client of the Jupyter messaging protocol, enough to run notebooks. */
export class Kernel {
  readonly exited: Promise<unknown>;
  private readonly key = randomUUID();
  private readonly wire = new Wire(this.key);
  private readonly shell = new Dealer({ linger: 0 });
  private readonly control = new Dealer({ linger: 0 });
  private readonly iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  private readonly listeners = new Map<string, (message: Message) => void>();
  private readonly child: ChildProcess;
  private log = "";

  constructor(folder: string, ports: number[]) {
    const connection = { transport: "tcp", ip: HOST, key: this.key };
    const namedPorts = Object.fromEntries(PORT_NAMES.map((name, i) => [name, ports[i]]));
    this.child = spawn(process.execPath, [launcherPath, "-"], {
      cwd: folder,
      // Colour codes would make the stored outputs depend on the caller's terminal.
      env: { ...process.env, FORCE_COLOR: undefined, JPY_PARENT_PID: String(process.pid) },
      stdio: ["pipe", "ignore", "pipe"],
    });
    this.child.stdin?.on("error", () => {}); // It has died, which each request reports.
    this.child.stdin?.end(JSON.stringify({ ...connection, ...namedPorts }));
    this.child.stderr?.on("data", (chunk) => (this.log = (this.log + chunk).slice(-2000)));
    this.exited = once(this.child, "exit").catch((error) => (this.log = String(error)));
    this.shell.connect(`tcp://${HOST}:${ports[0]}`);
    this.iopub.connect(`tcp://${HOST}:${ports[1]}`);
    this.control.connect(`tcp://${HOST}:${ports[3]}`);
    this.iopub.subscribe();
    for (const socket of [this.shell, this.control, this.iopub]) void this.listen(socket);
  }

  /** A subscriber misses what is published before it joins, so ask until both sockets answer. */
  async ready(): Promise<void> {
    for (let second = 0; second < STARTUP_SECONDS; second++) {
      if (await this.request("kernel_info_request", {}, 1)) return;
    }
    throw new Error(`the kernel did not start within ${STARTUP_SECONDS} s. ${this.log}`);
  }

  kill(): void {
    this.child.kill("SIGKILL");
    for (const socket of [this.shell, this.control, this.iopub]) if (!socket.closed) socket.close();
  }

  /** Undefined if there is no answer within this many seconds. */
  async request(
    type: string,
    content: Content,
    seconds: number,
    onPublished?: (message: Message) => void,
  ): Promise<Reply | undefined> {
    const id = randomUUID();
    const answered = new Promise<Reply>((resolve) => {
      const published: Message[] = [];
      let reply: Message | undefined;
      let isIdle = false;
      this.listeners.set(id, (message) => {
        if (message.type.endsWith("_reply")) reply = message;
        else if (message.type === "status") isIdle = message.content.execution_state === "idle";
        else {
          published.push(message);
          onPublished?.(message);
        }
        if (reply && isIdle) resolve({ ...reply, published });
      });
    });
    const socket = /^(interrupt|shutdown)_/.test(type) ? this.control : this.shell;
    await socket.send(this.wire.encode({ type, content }, {}, id));
    const died = this.exited.then(() =>
      Promise.reject(new Error(`the kernel died. ${this.log}`.trim())),
    );
    const timedOut = sleep(Math.min(seconds * 1000, 2 ** 31 - 1), undefined, { ref: false });
    return Promise.race([answered, died, timedOut]).finally(() => this.listeners.delete(id));
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const message = this.wire.decode(frames);
      if (message) this.listeners.get(message.parent.msg_id ?? "")?.(message);
    }
  }
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

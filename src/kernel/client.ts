import { spawn, type ChildProcess } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Dealer, Subscriber } from "zeromq";
import { launcherPath } from "./kernelspec.js";
import { Wire, type Content, type Message } from "./wire.js";

export interface Reply extends Message {
  /** What the kernel published while it worked, in order. */
  published: Message[];
}

const STARTUP_SECONDS = 120;

/** Runs `use` with a fresh tslab kernel in `folder`, and ends the kernel whatever happens. */
export async function withKernel<Result>(
  folder: string,
  use: (kernel: Kernel) => Promise<Result>,
): Promise<Result> {
  const kernel = new Kernel(folder);
  try {
    await kernel.ready();
    return await use(kernel);
  } finally {
    kernel.kill();
    await kernel.exited;
  }
}

/** A client of the Jupyter messaging protocol, enough to run notebooks. */
export class Kernel {
  readonly exited: Promise<unknown>;
  private readonly shell = new Dealer({ linger: 0 });
  private readonly control = new Dealer({ linger: 0 });
  private readonly iopub = new Subscriber({ linger: 0, receiveHighWaterMark: 0 });
  private readonly listeners = new Map<string, (message: Message) => void>();
  private readonly child: ChildProcess;
  private wire!: Wire;
  private log = "";

  constructor(folder: string) {
    this.child = spawn(process.execPath, [launcherPath], {
      cwd: folder,
      // Colour codes would make the stored outputs depend on the caller's terminal.
      env: { ...process.env, FORCE_COLOR: undefined, JPY_PARENT_PID: String(process.pid) },
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.child.stderr?.on("data", (chunk) => (this.log = (this.log + chunk).slice(-2000)));
    this.exited = once(this.child, "exit").catch((error) => (this.log = String(error)));
  }

  async ready(): Promise<void> {
    if (await this.within(STARTUP_SECONDS, this.connect())) return;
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
    return this.within(seconds, answered).finally(() => this.listeners.delete(id));
  }

  private async connect(): Promise<Reply> {
    const [{ key, addresses }] = await once(this.child, "message");
    this.wire = new Wire(key);
    this.iopub.subscribe();
    for (const name of ["shell", "control", "iopub"] as const) {
      this[name].connect(addresses[name]);
      void this.listen(this[name]);
    }
    // A subscriber misses what is published before it joins, so ask until both sockets answer.
    for (;;) {
      const reply = await this.request("kernel_info_request", {}, 1);
      if (reply) return reply;
    }
  }

  /** Undefined if the time runs out first. Throws if the kernel dies first. */
  private within(seconds: number, reply: Promise<Reply>): Promise<Reply | undefined> {
    const died = this.exited.then(() =>
      Promise.reject(new Error(`the kernel died. ${this.log}`.trim())),
    );
    const timedOut = sleep(Math.min(seconds * 1000, 2 ** 31 - 1), undefined, { ref: false });
    return Promise.race([reply, died, timedOut]);
  }

  private async listen(socket: Dealer | Subscriber): Promise<void> {
    for await (const frames of socket) {
      const message = this.wire.decode(frames);
      if (message) this.listeners.get(message.parent.msg_id ?? "")?.(message);
    }
  }
}

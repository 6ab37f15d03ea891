import { spawn, type ChildProcessByStdio } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { Reply, Request } from "./protocol.js";

const PROGRAM = fileURLToPath(new URL("./supervisor.js", import.meta.url));
const START_SECONDS = 60;
/** How long a process that is out of time has to stop the code itself, and so keep its variables. */
const GRACE_SECONDS = 3;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The process in which one submission's code runs, in a lesson's folder. */
export class Sandbox {
  private child?: ChildProcessByStdio<Writable, Readable, null>;
  private onReply?: (reply: Reply) => void;

  constructor(private readonly folder: string) {}

  /** Prepares for a run from the top. It keeps the process only if no earlier run left a trace. */
  async reset(): Promise<void> {
    if (this.child && (await this.send({ kind: "reset" }, GRACE_SECONDS)).isClean) return;
    this.close();
    this.start();
    const { isClean, error = "" } = await this.send({ kind: "reset" }, START_SECONDS);
    if (!isClean) throw new Error(`the process for its code did not start. ${error}`.trim());
  }

  /** Ends the process if there is no reply soon after `seconds`. */
  send(request: Request, seconds: number): Promise<Reply> {
    const { child } = this;
    if (!child) return Promise.resolve({ stop: "exit", isLost: true });
    return new Promise((resolve) => {
      const giveUp = (): void => this.receive({ stop: "time", isLost: true });
      // In two waits, so that a reply that came while the grader was busy is read in between.
      let timer = setTimeout(
        () => (timer = setTimeout(giveUp, 1000 * GRACE_SECONDS)),
        Math.min(1000 * seconds, LONGEST_TIMER_MS),
      );
      this.onReply = (reply) => {
        clearTimeout(timer);
        resolve(reply);
      };
      child.stdin.write(`${JSON.stringify(request)}\n`);
    });
  }

  close(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }

  private receive(reply: Reply): void {
    if (reply.isLost) this.close();
    this.onReply?.(reply);
  }

  private start(): void {
    const child = spawn(process.execPath, [PROGRAM], {
      cwd: this.folder,
      env: {},
      stdio: ["pipe", "pipe", "ignore"],
    });
    const receive = (reply?: Reply): void => {
      if (reply && this.child === child) this.receive(reply);
    };
    this.child = child;
    child.stdin.on("error", () => {}); // "close" follows.
    child.on("error", ({ message }) => receive({ error: message, stop: "exit", isLost: true }));
    child.on("close", (code, signal) => {
      // V8 aborts when it cannot get memory, which Windows reports as code 134.
      const isAborted = code === 134 || signal === "SIGABRT" || signal === "SIGTRAP";
      receive({ stop: isAborted ? "memory" : "exit", isLost: true });
    });
    createInterface(child.stdout).on("line", (line) => receive(parseReply(line)));
  }
}

/** Undefined for anything else that the student's code has written to the pipe. */
function parseReply(line: string): Reply | undefined {
  try {
    const { reply } = JSON.parse(line) as { reply: Reply };
    const uses = (reply.uses ?? []).filter((use) => Array.isArray(use.recording ?? []));
    return { ...reply, uses, error: reply.error && String(reply.error) };
  } catch {
    return undefined;
  }
}

import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { withKernel } from "#src/kernel/client.js";

const takenPorts = vi.hoisted(() => []);
vi.mock("node:net", async (original) => {
  const net = await original();
  const createServer = () => {
    const [server, port] = [net.createServer(), takenPorts.pop()];
    return port ? Object.assign(server, { address: () => ({ port }) }) : server;
  };
  return { ...net, createServer };
});

test("a kernel whose port is taken before it starts is started again", async () => {
  const net = await vi.importActual("node:net");
  const other = net.createServer((socket) => socket.destroy()).listen(0, "127.0.0.1");
  onTestFinished(() => void other.close());
  await once(other, "listening");
  takenPorts.push(other.address().port);
  const reply = await withKernel(".", (kernel) => kernel.request("kernel_info_request", {}, 100));
  expect(takenPorts).toEqual([]);
  expect(reply.content.status).toBe("ok");
});

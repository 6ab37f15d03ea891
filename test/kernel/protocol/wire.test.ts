import { expect, test } from "vitest";
import { Wire } from "#src/kernel/wire.js";

const message = { type: "execute_request", content: { code: "1" } };
const framesFrom = (key) => new Wire(key).encode(message).map((frame) => Buffer.from(frame));

test("a message is read only if it was signed with our key and is unchanged", () => {
  const wire = new Wire("ours");
  expect(wire.decode(framesFrom("ours"))).toMatchObject(message);
  expect(wire.decode(framesFrom("another"))).toBeUndefined();
  expect(wire.decode(framesFrom(""))).toBeUndefined();
  expect(wire.decode(framesFrom("ours").with(-1, Buffer.from('{"code":"2"}')))).toBeUndefined();
});

import { expect, test } from "vitest";
import { eventually, visit } from "./visit.js";

test("a figure's description shows only once Plotly has failed to come", async () => {
  let request;
  const before = (page) => page.route(/plotly\.min/, (route) => void (request = route));
  const page = await visit("playground.html", { before });
  const figure = page.locator(".figure").first();
  await figure.scrollIntoViewIfNeeded();
  await eventually(() => request).toBeDefined();
  expect(await figure.textContent()).toBe("Drawing the chart…");
  await request.fulfill({ contentType: "text/javascript", body: "" });
  await eventually(() => figure.textContent()).toContain("Gantt chart");
});

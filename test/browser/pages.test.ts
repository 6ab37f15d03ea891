import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { expect, test } from "vitest";
import { lessons, visit } from "./visit.js";

const written = readdirSync("docs").flatMap((name) =>
  name.endsWith(".md") ? name.slice(0, -3) : [],
);

const seriousViolations = (page, options) =>
  page.evaluate(async (options) => {
    const { violations } = await window.axe.run({ ...options, resultTypes: ["violations"] });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${id}: ${nodes.slice(0, 3).map((node) => node.html.slice(0, 150))}`);
  }, options);

test.each([...written, ...lessons])(
  "%s draws whole at 375 px, and is accessible in both themes",
  async (path) => {
    const page = await visit(`${path}.html`, {
      viewport: { width: 375, height: 700 },
      reducedMotion: "reduce",
    });
    await page.evaluate(() =>
      document.querySelectorAll("details").forEach((fold) => (fold.open = true)),
    );
    if (path === "playground") await page.locator(".figure").first().waitFor();
    for (const figure of await page.locator(".figure:visible").all()) {
      await figure.scrollIntoViewIfNeeded();
      await figure.locator(".main-svg :is(.trace, .hm)").first().waitFor({ state: "attached" });
      expect(await figure.getAttribute("aria-label")).toMatch(/\w+ \w+/);
    }
    const faults = await page.evaluate(() => ({
      rawFormulas: [
        ...document.querySelectorAll(".vp-doc :is(p, li, td, h3), .katex-error"),
      ].filter((e) => e.textContent.includes("$") || e.matches(".katex-error")).length,
      brokenPictures: [...document.images].filter((image) => image.complete && !image.naturalWidth)
        .length,
      clippedFormulas: [...document.querySelectorAll(".formula")].filter(
        (e) => e.scrollWidth > e.clientWidth + 2,
      ).length,
      sideways: document.documentElement.scrollWidth - innerWidth,
    }));
    expect(faults).toEqual({ rawFormulas: 0, brokenPictures: 0, clippedFormulas: 0, sideways: 0 });

    await page.evaluate(axe.source);
    expect(await seriousViolations(page, {})).toEqual([]);
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.emulateMedia({ colorScheme: "dark" });
    await page.locator("html.dark").waitFor();
    expect(await seriousViolations(page, {})).toEqual([]);
  },
);

test.each(lessons)("%s needs at most 150 kB of script before Plotly", async (path) => {
  const sizes = [];
  const before = (page) =>
    page.on("response", (response) => {
      if (response.url().endsWith(".js"))
        sizes.push(response.body().then((body) => gzipSync(body).length));
    });
  const page = await visit(`${path}.html`, { before, viewport: { width: 1280, height: 300 } });
  await page.waitForLoadState("networkidle");
  expect((await Promise.all(sizes)).reduce((a, b) => a + b)).toBeLessThan(150_000);
});

test("search finds a lesson", async () => {
  const page = await visit("");
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill("exchange argument");
  expect(await page.locator(".result").first().getAttribute("href")).toContain(
    "03-the-factorization",
  );
});

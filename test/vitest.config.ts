import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const project = (name, include, options = {}) => ({
  test: { name, include, testTimeout: 180_000, hookTimeout: 300_000, ...options },
});

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    maxWorkers: 2,
    projects: [
      project("unit", ["test/{solver,files,notebook,cli,site,tasks}/*.test.ts"]),
      project("notebooks", ["test/{kernel,lessons}/*.test.ts"]),
      project("browser", ["test/browser/*.test.ts"], { globalSetup: "test/browser/build-site.ts" }),
      project("package", ["test/package/*.test.ts"]),
      project("jupyter", ["test/jupyter/*.test.ts"], { maxConcurrency: 2 }),
    ],
  },
});

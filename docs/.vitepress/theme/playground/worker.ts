import { toCsv, toJson } from "../../../../src/files/write.js";
import type { Form } from "./form.js";
import { reportOf } from "./report.js";
import { summaryOf, type Summary } from "./summary.js";

export interface Answers {
  summary: Summary;
  csv: string;
  json: string;
}

const TASKS: { [Task in keyof Answers]: (form: Form) => Answers[Task] } = {
  summary: summaryOf,
  // Without a byte-order mark, Excel misreads names that are not ASCII.
  csv: (form) => `\uFEFF${toCsv(reportOf(form))}`,
  json: (form) => toJson(reportOf(form)),
};

self.addEventListener(
  "message",
  ({ data, ports: [reply] }: MessageEvent<{ task: keyof Answers; form: Form }>) => {
    try {
      reply.postMessage({ answer: TASKS[data.task](data.form) });
    } catch (error) {
      reply.postMessage({ fault: (error as Error).message });
    }
  },
);

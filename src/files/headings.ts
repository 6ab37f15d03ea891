// What a heading says about its column.

import { toAscii } from "./numbers.js";

/** The column of work, if the user chose one: its heading, or its number from 1. */
export type ChosenColumn = string | number | undefined;

const withUnit = (words: string): RegExp =>
  new RegExp(`^(job|task)?(${words})(in)?(s|secs?|seconds|ms|min|minutes|hours|bytes|[kmg]b)?$`);

const MEANINGS = {
  work: withUnit(
    "work|workload|duration|size|filesize|time|runtime|elapsed|processingtime|length|cycles|bytes|seconds|secs?|ms|minutes|hours|w|" +
      "dauer|arbeit|größe|zeit|durée|taille|duración|仕事量|作業量|処理量|処理時間|所要時間|実行時間|作業時間|時間|サイズ|秒",
  ),
  /** A weaker sign of the work: a limit on time, or one of several measured times. */
  timing: withUnit(
    "(wall|wallclock|cpu|exec|execution|proc|burst|service|elapsed|running)time|wallclock|burst|elapsedraw",
  ),
  time: /^(time|zeit|時間)$/,
  /** A processing time, as scheduling papers write it. */
  processing: /^(p[ijt]?|t|proc.*)$/,
  unit: /^((time|duration|size)?units?|単位)$/,
  notes: /^(note|remark|comment|description|備考)s?$/,
  counter: /^((job|task)?(id|no|number)|index|row|番号|)$/,
  name: /^((job|task|test|file)?(name|id)|jobs?|tasks?|tests?|files?|path|label|title|aufgabe|nom|tâche|名前|名称|ジョブ名?|タスク名?)$/,
  /** A better name than an id. A file or a label is not, since many jobs may share one. */
  properName: /^((job|task|test)?name|jobs?|tasks?|名前|名称|ジョブ名?|タスク名?)$/,
  /** Numbers that often stand beside the work. */
  other: new RegExp(
    "^((n|num|req|alloc)?(cores?|cpus|procs|processors|nodes|threads|gpus?|workers|machines?)(count)?|(n|num)cpu|" +
      "(release|arrival|submit|start|end|finish|completion|due)(ed|ted)?(time|date|at)?|deadline|timestamp|date|year|" +
      "weights?|priority|prio|rank|position|speed|power|(req|max)?(mem|memory|rss)|retries|attempts|exitcode|status|line|.*id|" +
      "重み|優先度|納期|締切|コア数)$",
  ),
};

/** A heading without case, spacing, punctuation or a unit in brackets. */
export function headingKey(heading = ""): string {
  return toAscii(heading)
    .normalize("NFC")
    .toLowerCase()
    .replace(/[([].*$/s, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function means(
  heading: string | undefined,
  ...meanings: (keyof typeof MEANINGS)[]
): boolean {
  if (heading === undefined) return false;
  const key = headingKey(heading);
  return meanings.some((meaning) => MEANINGS[meaning].test(key));
}

export function isCalled(heading: string | undefined, chosen: ChosenColumn): boolean {
  const key = typeof chosen === "string" ? headingKey(chosen) : "";
  return key !== "" && headingKey(heading) === key;
}

// Finds where plain text mentions a numbered thing: "Theorems 4.1 and 4.3", "by (2)", "式 (3)".

import { NUMBER, parseLabel, WORD } from "../../../../src/course/lesson/numbering.js";

const SPACE = "(?:\\s|&nbsp;)";
const RANGE = `(?:[–〜、・-]|${SPACE}to${SPACE})${NUMBER}`;
const LIST = `(?:,?${SPACE}(?:and|or)|,)${SPACE}${NUMBER}`;
// Only a plural starts a list: in "by Lemma 2.1, 3.5 is the least", 3.5 is a value.
const AFTER_PLURAL = `(?<=s)${SPACE}*${NUMBER}(?:${RANGE}|${LIST})*`;
const AFTER_SINGULAR = `${SPACE}*${NUMBER}(?:${RANGE})*`;
const NAMED = `(?<![a-z])(?!(?<=for )example)(${WORD})(?:${AFTER_PLURAL}|${AFTER_SINGULAR})`;
const EQUATION = `(?:(\\bequations?|\\beqs?\\.|式)${SPACE}*|(?<![a-z\\d)\\]]))\\((${NUMBER})\\)`;
const MENTION = new RegExp(`${NAMED}|${EQUATION}`, "giu");
const EACH_NUMBER = new RegExp(`(?:^\\P{Nd}+)?(${NUMBER})`, "gu");
/** How an author cites another work: "Theorem 5.3 of Pinedo", "Figure 2.1 in the paper", "図 2.1（Pinedo）". */
const OTHER_WORK =
  /^\s(?:of|in|from)\s(?!Lesson)(?:[A-Z[]|the (?:paper|book|textbook)|their\b)|^（(?:[A-Z][a-z]|教科書|原論文)/;
/** "Pinedo's Figure 1.3", "the paper's Theorem 1", but not "That's Theorem 3.3". */
const OTHER_OWNER = /\b(?!(?:It|That|Here|There|Today)\b)(?:[A-Z]\p{L}+|paper|book)['’]s\s$/u;

/** `name` is like "Theorem 4.3" or "Equation 2". A bare "(2)" may also be a year or a value. */
type Replacer = (written: string, name: string, isBare: boolean) => string;

export function replaceMentions(text: string, replace: Replacer): string {
  const countsSteps = /[:：]\s*\(1\)/.test(text);
  return text.replace(MENTION, (whole, word, equationWord, number, index: number) => {
    if (OTHER_WORK.test(text.slice(index + whole.length))) return whole;
    if (OTHER_OWNER.test(text.slice(0, index))) return whole;
    if (word)
      return whole.replace(EACH_NUMBER, (written, digits) =>
        replace(written, parseLabel(word + digits)?.name ?? written, false),
      );
    return equationWord || !countsSteps
      ? replace(whole, `Equation ${number}`, !equationWord)
      : whole;
  });
}

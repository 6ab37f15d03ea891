import { expect, test } from "vitest";
import { InputError, readJobs, readMachines } from "../../src/index.js";

const clean = "name,work\nbuild,8.5\ntest,1234\n";

test.each([
  ["clean", clean],
  ["a byte-order mark", Buffer.from(`\uFEFF${clean}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["UTF-16BE with no mark", Buffer.from(clean, "utf16le").swap16()],
  ["CR", clean.replaceAll("\n", "\r")],
  ["no header", "build,8.5\r\ntest,1234"],
  ["semicolons", "Name;Duration (s)\nbuild;8,5\ntest;1.234"],
  ["tabs and full-width digits", "名前\t仕事量\nbuild\t８．５\ntest\t１２３４"],
  ["a title, blanks and spaces", 'My jobs\n\n NAME , SIZE \n,\nbuild , 8.5\n"test", "1,234"\n'],
  ["other columns", "id,name,retries,seconds\n1,build,0,8.5\n2,test,3,1234"],
  ["spaces", "build 8.5\ntest  1234"],
  ["a JSON object", '{"build": 8.5, "test": 1234}'],
  ["JSON pairs", '[["build", 8.5], ["test", 1234]]'],
  [
    "our own JSON",
    '{"energy": 1, "jobs": [{"name": "build", "work": 8.5, "speed": 2}, {"name": "test", "work": 1234}]}',
  ],
])("jobs with %s", (_, data) => {
  expect(readJobs(data)).toEqual({ names: ["build", "test"], work: [8.5, 1234] });
});

test.each(["8.5 5 3", "8.5, 5, 3", "8.5\n5\n3\n", "[8.5, 5, 3]", "8,5;5;3", "work\n8,5\n5\n3"])(
  "the list %j",
  (text) => {
    expect(readJobs(text)).toEqual({ names: ["job 1", "job 2", "job 3"], work: [8.5, 5, 3] });
  },
);

test("legacy encodings keep their names", () => {
  expect(readJobs(Buffer.from("8e648e962c33", "hex")).names).toEqual(["仕事"]);
  expect(readJobs(Buffer.from("Bob\x92s r\xe9sum\xe9s,3", "latin1")).names).toEqual([
    "Bob’s résumés",
  ]);
});

test("repeated names, and names that sound like totals, stay jobs", () => {
  expect(readJobs('{"a": 1, "2": 3, "a": 2}').work).toEqual([1, 3, 2]);
  expect(readJobs("a,1\nb,2\nsum,7").work).toEqual([1, 2, 7]);
});

test("a column is chosen by heading or by number", () => {
  expect(readJobs("x,y\n1,2", { column: "Y" }).work).toEqual([2]);
  expect(readJobs("a,1,2\nb,3,4", { column: 3 }).work).toEqual([2, 4]);
});

test.each([
  ["name,x,y\na,1,2", /line 2.*x, y.*--column/],
  ["name,work\na,1\n\nb,oops", /line 4 is "oops"/],
  ["a,oops\nb,3", /line 1/],
  ["test,oops\nb,3", /line 1/],
  ["name,work\na,-1", /line 2 is -1/],
  ["name,work\na,1,5", /line 2.*3 cells/],
  ["name\twork\na\t1,234", /line 2.*1234 or 1.234/],
  ["1,5\n2,5", /line 1.*one number or several/],
  ["a,1\nb,2\nTotal,3", /line 3.*total/],
  ["a,1\nb,2\n,3", /line 3.*total/],
  ['name,work\n"a,1\nb,2', /line 2.*quotation/],
  ["a,10²\nb,1", /line 1/],
  ['[1,\n"x"]', /line 2/],
  ["[1,\n2", /line 2.*JSON/],
  ["", /empty/],
  [Buffer.from("PK\x03\x04"), /save it as CSV/],
  [new Uint8Array(32_000_001), /32 MB/],
])("refuses jobs %#", (data, message) => {
  expect(() => readJobs(data)).toThrow(InputError);
  expect(() => readJobs(data)).toThrow(message);
});

test("machines from a table, from power laws and from JSON", () => {
  const points = [
    { speed: 1, power: 0.5 },
    { speed: 2, power: 3 },
  ];
  const big = [{ name: "big", count: 2, points }];
  expect(
    readMachines("Phone\nName;Count;Speed;Power (W);Notes\nbig;2;1;0,5;idle\nbig;2;2;3"),
  ).toEqual(big);
  expect(readMachines(JSON.stringify(big))).toEqual(big);
  expect(readMachines("alpha,Max Speed\n2,\n3,4")).toEqual([
    { alpha: 2 },
    { alpha: 3, maxSpeed: 4 },
  ]);
});

test.each(["CŒUR É", "cœur  e\u0301", "ｃœｕｒ é", "cœur é."])(
  "%s names the same machine as cœur é",
  (name) => {
    expect(readMachines(`name,speed,power\ncœur é,1,1\n${name},2,5`)).toHaveLength(1);
  },
);

test("an accent saved in a Chinese code page is not taken for Windows-1252", () => {
  const bytes = Buffer.from("caf\xa8\xa6,1", "latin1");
  expect(() => readJobs(bytes)).toThrow(/line 1.*encoding/);
  expect(readJobs(bytes, { encoding: "gbk" }).names).toEqual(["café"]);
});

test.each([
  ["name,count,speed,power\na,2,1,1\na,3,2,2", /count on line 3/],
  ["name,speed,power\na,0,1", /speed on line 2 is 0/],
  ["name,speed,power\na,1,1\nTotal,1,1", /line 3.*total/],
  ["alpha,coeficient\n2,1", /line 1 is "coeficient"/],
  ['[\n{"alpha": 2, "maxspeed": 1}]', /line 2.*maxSpeed/],
  ['{"alpha": 2, "alpha": 3}', /repeated/],
])("refuses machines %#", (text, message) => {
  expect(() => readMachines(text)).toThrow(message);
});

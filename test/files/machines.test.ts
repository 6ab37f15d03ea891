import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { InputError, readMachines } from "../../src/index.js";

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

test.each([
  ["name,count,speed,power\na,2,1,1\na,3,2,2", /count on line 3/],
  ["count,speed,power\n2,1,1\n4,2,2", /line 3 is 4; rows with no name are the speeds of one/],
  ["name,speed,power\na,1,1\n,2,2", /name on line 3 is missing/],
  ["name,speed,power\na,0,1", /speed on line 2 is 0/],
  ["alpha,coeficient\n2,1", /line 1 is "coeficient"/],
  ['[\n{"alpha": 2, "maxspeed": 1}]', /line 2.*maxSpeed/],
  ["Name;Cores;Frequency (MHz);Power\nbig;2;1000;5", /delete "Cores" and "Frequency \(MHz\)"/],
  ["big,2,1,1", /a header must come first/],
  ['{"alpha": 2, "alpha": 3}', /repeated/],
  ['{"alpha": "2"}', /drop the quotation marks/],
])("refuses machines %#", (text, message) => {
  expect(() => readMachines(text)).toThrow(message);
});

test.each([
  "name,count,speed,power\nbig core,2,1,1\nbig core,,2,5",
  "name,count,speed,power\nbig core,,1,1\nbig core,2,2,5",
  "# measured in 2024\nname count speed power (W)\nbig core 2 1 1\n# boost\nbig core 2 2 5",
  "# name count speed power\nbig core 2 1 1\nbig core 2 2 5",
  "| name | count | speed | power |\n|:--|--|--|--:|\n| big core | 2 | 1 | 1 |\n| big core | 2 | 2 | 5 |",
  '/* mine */ {"name": "big core", "count": 2, "points": [{"speed": 1, "power": 1}, {"speed": 2, "power": 5}]}',
])("one machine from %j", (text) => {
  const points = [
    { speed: 1, power: 1 },
    { speed: 2, power: 5 },
  ];
  expect(readMachines(text)).toEqual([{ name: "big core", count: 2, points }]);
});

test("it says what was read and skipped", () => {
  const notes = [];
  readMachines("Phone\ncount,alpha,Notes\n# old\n2,3,x\n,2", {
    onNote: (note) => notes.push(note),
  });
  expect(notes).toEqual([
    "Read 3 machines of 2 kinds.",
    'Skipped comment line 3; 1 line above the header; column "Notes".',
  ]);
});

test.each([500, 3000, 100_000])("JSON nested %i deep is refused", (depth) => {
  const read = () => readMachines("[".repeat(depth) + "]".repeat(depth));
  expect(read).toThrow(InputError);
  expect(read).toThrow(/nested too deeply|must be an object/);
});

test.each([
  [
    readFileSync(new URL("samples/hash-machines.csv", import.meta.url)),
    ["# 1", "# 2", "spare"],
    /lines 2 and 3/,
  ],
  ["name,speed,power\na,1,1\nTotal,1,1", ["a", "Total"], /line 3.*total/],
])("a doubtful row is read with a warning %#", (data, names, warning) => {
  const notes = [];
  const machines = readMachines(data, { onNote: (note) => notes.push(note) });
  expect(machines.map(({ name }) => name)).toEqual(names);
  expect(notes.at(-1)).toMatch(warning);
});

test("between spaces, a missing cell does not shift the others", () => {
  expect(() => readMachines("alpha coefficient maxSpeed\n3 4")).toThrow(/line 2.*2 cells/);
});

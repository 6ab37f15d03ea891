// Answers by enumeration, from the definitions alone. Nothing here uses the library.

/** Keeps the totals that no other beats in both time and energy. */
function efficient(totals) {
  const kept = [];
  for (const point of totals.sort((a, b) => a.energy - b.energy || a.time - b.time)) {
    if (point.time < (kept.at(-1)?.time ?? Infinity)) kept.push(point);
  }
  return kept;
}

const sums = (left, right) =>
  left.flatMap((a) => right.map((b) => ({ time: a.time + b.time, energy: a.energy + b.energy })));

/** The efficient totals of all schedules on tables: each set of jobs, order and operating point. */
export function efficientTotals({ jobs, machines }) {
  const sets = Array.from({ length: 2 ** jobs.length }, (_, set) => set);
  const members = (set) => [...jobs.keys()].filter((j) => set & (1 << j));
  const nothing = [{ time: 0, energy: 0 }];
  let together = sets.map((set) => (set === 0 ? nothing : []));
  for (const { points, count = 1 } of machines) {
    const alone = [nothing];
    for (const set of sets.slice(1)) {
      const runFirst = (j) =>
        points.map(({ speed, power }) => ({
          time: (members(set).length * jobs[j]) / speed,
          energy: (power * jobs[j]) / speed,
        }));
      alone[set] = efficient(members(set).flatMap((j) => sums(runFirst(j), alone[set ^ (1 << j)])));
    }
    for (let i = 0; i < count; i++) {
      const parts = (set) => sets.filter((part) => (part & set) === part);
      together = sets.map((set) =>
        efficient(parts(set).flatMap((part) => sums(alone[part], together[set ^ part]))),
      );
    }
  }
  return together.at(-1);
}

/** The least time within a budget on power laws with alpha > 1 and tables, by trying every plan. */
export function leastTime({ jobs, machines }, budget) {
  const each = machines.flatMap((machine) => Array(machine.count ?? 1).fill(machine));
  const extend = (left, i, k, steps) => {
    if (left.length === 0) return tunedTime(steps, budget);
    if (i === each.length) return Infinity;
    const here = left.flatMap((work, j) =>
      (each[i].points ?? [undefined]).map((point) =>
        extend(left.toSpliced(j, 1), i, k + 1, [...steps, { work, k, point, law: each[i] }]),
      ),
    );
    return Math.min(...here, extend(left, i + 1, 1, steps));
  };
  return extend(jobs, 0, 1, []);
}

/** With the plan fixed, the problem is convex, so bisection on one price solves it. */
function tunedTime(steps, budget) {
  let best = Infinity;
  for (let low = -60, high = 60; high - low > 1e-11;) {
    const middle = (low + high) / 2;
    let [time, energy] = [0, 0];
    for (const { work, k, point, law } of steps) {
      const { speed, power } = point ?? pointOf(law, k / Math.exp(middle));
      time += (k * work) / speed;
      energy += (power * work) / speed;
    }
    if (energy > budget) low = middle;
    else [high, best] = [middle, time];
  }
  return best;
}

function pointOf(law, price) {
  const { alpha, coefficient = 1, staticPower = 0, minSpeed = 0, maxSpeed = Infinity } = law;
  const free = ((price + staticPower) / (coefficient * (alpha - 1))) ** (1 / alpha);
  const speed = Math.min(Math.max(free, minSpeed), maxSpeed);
  return { speed, power: coefficient * speed ** alpha + staticPower };
}

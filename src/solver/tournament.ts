/**
 * A priority queue over a fixed set of entries: a flat binary tree in which each node names the
 * entry with the least key below it. Ties go to the lower entry. Changing a key takes O(log size).
 */
export class Tournament {
  private readonly keys: Float64Array;
  private readonly winners: Int32Array;
  private readonly firstLeaf: number;

  constructor(keys: readonly number[]) {
    this.firstLeaf = keys.length <= 1 ? 1 : 2 << (31 - Math.clz32(keys.length - 1));
    this.keys = new Float64Array(this.firstLeaf).fill(Infinity);
    this.keys.set(keys);
    this.winners = new Int32Array(2 * this.firstLeaf);
    for (let entry = 0; entry < this.firstLeaf; entry++) this.winners[this.firstLeaf + entry] = entry;
    for (let node = this.firstLeaf - 1; node >= 1; node--) {
      const left = this.winners[2 * node];
      const right = this.winners[2 * node + 1];
      this.winners[node] = this.keys[right] < this.keys[left] ? right : left;
    }
  }

  get winner(): number {
    return this.winners[1];
  }

  get leastKey(): number {
    return this.keys[this.winners[1]];
  }

  set(entry: number, key: number): void {
    const { keys, winners } = this;
    keys[entry] = key;
    for (let node = this.firstLeaf + entry; node > 1; node >>= 1) {
      const rival = winners[node ^ 1];
      const mine = keys[entry];
      const theirs = keys[rival];
      // Arithmetic in place of a branch, which the processor would mispredict half the time.
      const rivalWins = theirs === mine ? node & 1 : +(theirs < mine);
      entry ^= (entry ^ rival) & -rivalWins;
      winners[node >> 1] = entry;
    }
  }
}

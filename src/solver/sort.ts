/** Jobs by decreasing work: the t-th largest is `job[t]`, and its work is `work[t]`. */
export interface SortedJobs {
  job: Uint32Array;
  work: Float64Array;
}

/** Insertion sort finishes ranges up to this size. */
const SMALL = 32;
/** More buckets than this would not stay in the processor's cache. */
const MAX_BUCKETS = 4096;

/**
 * Step 2. A stable radix sort: non-negative doubles are in the same order as their bit patterns, so
 * each range is dealt into buckets by its bits, and each bucket is sorted likewise. The buckets span
 * just the range's own values, so every pass divides the spread by at least 32 on any input.
 */
export function sortByDecreasingWork(work: Float64Array): SortedJobs {
  const n = work.length;
  const sorted = { job: new Uint32Array(n), work: new Float64Array(n) };
  if (n <= SMALL) {
    for (let j = 0; j < n; j++) sorted.job[j] = j;
    sorted.work.set(work);
    insertionSort(sorted, 0, n);
  } else {
    new BucketSorter(sorted).deal(work, undefined, 0, n, 0);
  }
  return sorted;
}

class BucketSorter {
  private spare = { job: new Uint32Array(0), work: new Float64Array(0) };
  private bucketOf = new Uint16Array(0);
  private readonly endsAtDepth: Uint32Array[] = [];

  constructor(private readonly sorted: SortedJobs) {}

  /** Sorts the first `size` of `work` into place from `offset`. With no `job`, job j is work[j]. */
  deal(work: Float64Array, job: Uint32Array | undefined, offset: number, size: number, depth: number): void {
    const { job: sortedJob, work: sortedWork } = this.sorted;
    const buckets = Math.min(2 * size, MAX_BUCKETS);
    const ends = (this.endsAtDepth[depth] ??= new Uint32Array(MAX_BUCKETS)).fill(0, 0, buckets);
    if (this.bucketOf.length < size) this.bucketOf = new Uint16Array(size);
    const { bucketOf } = this;
    const allEqual = !assignBuckets(work, size, buckets, bucketOf, ends);
    for (let b = 0, start = offset; b < buckets; b++) {
      const count = ends[b];
      ends[b] = start;
      start += count;
    }
    for (let i = 0; i < size; i++) {
      const place = ends[bucketOf[i]]++;
      sortedWork[place] = work[i];
      sortedJob[place] = job === undefined ? i : job[i];
    }
    if (allEqual) return;

    // Neighbouring small buckets share one insertion sort: nothing moves out of its own bucket.
    let unsortedFrom = offset;
    for (let b = 0, start = offset; b < buckets; start = ends[b++]) {
      if (ends[b] - start <= SMALL) continue;
      insertionSort(this.sorted, unsortedFrom, start);
      this.sortRange(start, ends[b], depth + 1);
      unsortedFrom = ends[b];
    }
    insertionSort(this.sorted, unsortedFrom, offset + size);
  }

  private sortRange(from: number, to: number, depth: number): void {
    const { job, work } = this.sorted;
    let inOrderUpTo = from + 1;
    while (inOrderUpTo < to && work[inOrderUpTo - 1] >= work[inOrderUpTo]) inOrderUpTo++;
    if (inOrderUpTo === to) return;
    const size = to - from;
    if (this.spare.job.length < size) {
      const room = Math.min(2 * size, job.length);
      this.spare = { job: new Uint32Array(room), work: new Float64Array(room) };
    }
    this.spare.job.set(job.subarray(from, to));
    this.spare.work.set(work.subarray(from, to));
    this.deal(this.spare.work, this.spare.job, from, size, depth);
  }
}

const HIGH_WORD = new Uint32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
const LOW_WORD = 1 - HIGH_WORD;
/** Drops the sign bit, so that −0 sorts as 0. */
const MAGNITUDE = 0x7fffffff;

/** Fills in each job's bucket and each bucket's count. False if all the work is equal. */
function assignBuckets(
  work: Float64Array,
  size: number,
  buckets: number,
  bucketOf: Uint16Array,
  counts: Uint32Array,
): boolean {
  let largest = 0;
  let smallest = 0;
  for (let i = 1, max = work[0], min = max; i < size; i++) {
    if (work[i] > max) max = work[(largest = i)];
    if (work[i] < min) min = work[(smallest = i)];
  }
  const words = new Uint32Array(work.buffer, work.byteOffset, 2 * size);
  const topHigh = words[2 * largest + HIGH_WORD] & MAGNITUDE;
  const topLow = words[2 * largest + LOW_WORD];
  const bitsBelowTop = (i: number): number =>
    (topHigh - (words[2 * i + HIGH_WORD] & MAGNITUDE)) * 2 ** 32 + (topLow - words[2 * i + LOW_WORD]);
  const spread = bitsBelowTop(smallest);
  const scale = spread === 0 ? 0 : (buckets - 0.5) / spread;
  for (let i = 0; i < size; i++) counts[(bucketOf[i] = (bitsBelowTop(i) * scale) | 0)]++;
  return spread > 0;
}

function insertionSort({ job, work }: SortedJobs, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const movingWork = work[i];
    if (work[i - 1] >= movingWork) continue;
    const movingJob = job[i];
    let place = i;
    for (; place > from && work[place - 1] < movingWork; place--) {
      work[place] = work[place - 1];
      job[place] = job[place - 1];
    }
    work[place] = movingWork;
    job[place] = movingJob;
  }
}

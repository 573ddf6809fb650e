import { type SortKeys, compareValues } from './comparison.ts';
import { bits } from './hashing.ts';
import { keyIndex } from './key-index.ts';

/**
 * Indexes in their order so far, each followed by its code. So a pass reads front to back, and
 * moves an element with one scattered write.
 */
type Run = Int32Array;

const digitBits = 11;
const digitMask = (1 << digitBits) - 1;

/** The byte at which each half of a float starts. */
const low = 0;
const high = 4;

const isText = (key: unknown): boolean => typeof (key ?? '') === 'string';

/** Whether a column is in the default order, and holds only numbers, or only strings and nulls. */
export function suitsRadix({ keys, compare }: SortKeys): boolean {
  return compare === compareValues && (keys instanceof Float64Array || keys.every(isText));
}

/** Sorts in time that grows in step with the number of elements. */
export function radixSort(items: readonly unknown[], columns: SortKeys[]): unknown[] {
  const { length } = items;
  let run: Run = new Int32Array(2 * length);
  let spare: Run = new Int32Array(2 * length);
  for (let index = 0; index < length; index++) run[2 * index] = index;
  // Each pass is stable, so going from the least important digit to the most sorts by them all.
  for (const { keys, descending } of [...columns].reverse()) {
    const numbers = keys instanceof Float64Array ? keys : ranksOf(keys);
    for (const half of [low, high]) {
      const varyingBits = encode(numbers, half, spare, descending);
      if (varyingBits) gather(spare, run);
      for (let shift = 0; shift < 32; shift++) {
        // A digit starts at a bit in which the codes differ, so that few digits cover them all.
        if (((varyingBits >>> shift) & 1) === 0) continue;
        sortByDigit(run, spare, shift);
        [run, spare] = [spare, run];
        shift += digitBits - 1;
      }
    }
  }
  return arrange(items, run);
}

function arrange(items: readonly unknown[], run: Run): unknown[] {
  const sorted = new Array<unknown>(items.length);
  for (let place = 0; place < sorted.length; place++) sorted[place] = items[run[2 * place]];
  return sorted;
}

/** Comparing text is slow, so only the distinct keys are compared, and each gets its rank. */
function ranksOf(keys: readonly unknown[]): Float64Array {
  const index = keyIndex();
  const codes = new Float64Array(keys.length);
  for (let place = 0; place < keys.length; place++) {
    codes[place] = index.idOf(keys[place] ?? null, true);
  }
  // Code-unit order is cheap and comes close, which leaves the real sort long runs to merge.
  const sorted = [...index.keys].sort().sort(compareValues);
  const ranks = new Int32Array(sorted.length);
  for (let place = 1, rank = 0; place < sorted.length; place++) {
    if (compareValues(sorted[place - 1], sorted[place]) !== 0) rank++;
    ranks[index.idOf(sorted[place])] = rank;
  }
  for (let place = 0; place < keys.length; place++) codes[place] = ranks[codes[place]];
  return codes;
}

/** Fills `codes` from one half of each key, and gives the bits in which they differ. */
function encode(keys: Float64Array, half: number, codes: Int32Array, descending?: boolean): number {
  let varyingBits = 0;
  for (let place = 0; place < keys.length; place++) {
    const key = keys[place];
    // Adding 0 turns -0 into 0.
    bits.setFloat64(0, key + 0, true);
    // A float's bits order its magnitude, so they are flipped for a negative one. NaN is least.
    const flip = key < 0 ? -1 : half === high ? 1 << 31 : 0;
    const code = Number.isNaN(key) ? 0 : bits.getInt32(half, true) ^ flip;
    codes[place] = descending ? ~code : code;
    varyingBits |= codes[place] ^ codes[0];
  }
  return varyingBits;
}

/** A loop of its own, so short that the processor waits for many of these scattered reads at once. */
function gather(codes: Int32Array, run: Run): void {
  for (let at = 0; at < run.length; at += 2) run[at + 1] = codes[run[at]];
}

function sortByDigit(run: Run, sorted: Run, shift: number): void {
  const starts = new Int32Array(digitMask + 2);
  for (let at = 1; at < run.length; at += 2) starts[((run[at] >>> shift) & digitMask) + 1]++;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < run.length; at += 2) {
    const code = run[at + 1];
    const target = 2 * starts[(code >>> shift) & digitMask]++;
    sorted[target] = run[at];
    sorted[target + 1] = code;
  }
}

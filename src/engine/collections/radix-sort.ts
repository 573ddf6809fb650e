import { compareValues } from './comparison.ts';
import { bits } from './hashing.ts';
import { keyIndex } from './key-index.ts';

/** The key of every element. Only a typed array counts as numbers here. */
export type Keys = readonly unknown[] | Float64Array;

/** Indexes in their order so far. Their codes travel with them, so that a pass reads front to back. */
type Run = readonly [indexes: Int32Array, codes: Int32Array];

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** The byte at which each half of a float starts. */
const HIGH = 0;
const LOW = 4;

/**
 * Sorts the elements' indexes in the default order, in time that grows in step with their number.
 * Gives `undefined` unless each column holds only numbers, or only strings and nulls.
 */
export function radixSort(
  count: number,
  columns: { keys: Keys; descending: boolean }[],
): Int32Array | undefined {
  if (!columns.every(({ keys }) => keys instanceof Float64Array || keys.every(isText))) return;
  const newRun = (): Run => [new Int32Array(count), new Int32Array(count)];
  let run = newRun();
  let spare = newRun();
  for (let index = 0; index < count; index++) run[0][index] = index;
  // Each pass is stable, so going from the least important digit to the most sorts by them all.
  for (const { keys, descending } of [...columns].reverse()) {
    const numbers = keys instanceof Float64Array ? keys : ranksOf(keys);
    for (const half of [LOW, HIGH]) {
      const varyingBits = encode(run, numbers, half, descending);
      for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
        if (((varyingBits >>> shift) & DIGIT_MASK) === 0) continue;
        sortByDigit(run, spare, shift);
        [run, spare] = [spare, run];
      }
    }
  }
  return run[0];
}

const isText = (key: unknown): boolean => typeof (key ?? '') === 'string';

/** Comparing text is slow, so only the distinct keys are compared, and each gets its rank. */
function ranksOf(keys: readonly unknown[]): Float64Array {
  const index = keyIndex();
  const numbers = new Float64Array(keys.length);
  for (let place = 0; place < keys.length; place++)
    numbers[place] = index.idOf(keys[place] ?? null, true);
  // Code-unit order is cheap and comes close, which leaves the real sort long runs to merge.
  const sorted = [...index.keys].sort().sort(compareValues);
  const ranks = new Int32Array(sorted.length);
  for (let place = 1, rank = 0; place < sorted.length; place++) {
    if (compareValues(sorted[place - 1], sorted[place]) !== 0) rank++;
    ranks[index.idOf(sorted[place])] = rank;
  }
  return numbers.map(id => ranks[id]);
}

/** Makes codes of one half of each key, in the keys' order. Gives the bits in which they differ. */
function encode(
  [indexes, codes]: Run,
  keys: Float64Array,
  half: number,
  descending: boolean,
): number {
  let varyingBits = 0;
  for (let place = 0; place < indexes.length; place++) {
    const key = keys[indexes[place]];
    // Adding 0 turns -0 into 0.
    bits.setFloat64(0, key + 0);
    // A float's bits order its magnitude, so they are flipped for a negative one. NaN is least.
    const flip = key < 0 ? -1 : half === HIGH ? 1 << 31 : 0;
    const code = Number.isNaN(key) ? 0 : bits.getInt32(half) ^ flip;
    codes[place] = descending ? ~code : code;
    varyingBits |= codes[place] ^ codes[0];
  }
  return varyingBits;
}

function sortByDigit(
  [indexes, codes]: Run,
  [sortedIndexes, sortedCodes]: Run,
  shift: number,
): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let place = 0; place < indexes.length; place++) {
    starts[((codes[place] >>> shift) & DIGIT_MASK) + 1]++;
  }
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  for (let place = 0; place < indexes.length; place++) {
    const target = starts[(codes[place] >>> shift) & DIGIT_MASK]++;
    sortedIndexes[target] = indexes[place];
    sortedCodes[target] = codes[place];
  }
}

// A least-significant-digit radix sort, for keys that are numbers or strings in the default order.
// Without it, sorting by two numbers takes 11× as long.
import { compareValues } from '../collections/comparison.ts';
import { keyIndex } from '../collections/key-index.ts';
import type { SortDirection, SortKeys } from '../collections/sort-order.ts';

/** Below this many elements, the set-up costs more than the sort saves. */
const minLength = 200;

const digitBits = 11;
const digitMask = (1 << digitBits) - 1;

/** A key is a 64-bit float, and is sorted as two 32-bit words. These are their byte offsets. */
const lowWord = 0;
const highWord = 4;
const floatBits = new DataView(new ArrayBuffer(8));

/**
 * Two integers for each element, in the order reached so far: the element's index, then the word of
 * its key that is being sorted. Side by side, both move with one write to memory.
 */
type Pairs = Int32Array;

export function tryRadixSort(
  items: readonly unknown[],
  levels: readonly SortKeys[],
): unknown[] | undefined {
  return items.length >= minLength && levels.every(isSupported)
    ? radixSort(items, levels)
    : undefined;
}

function isSupported({ level, keys }: SortKeys): boolean {
  if (level.compare !== compareValues) return false;
  return keys instanceof Float64Array || keys.every(key => key == null || typeof key === 'string');
}

function radixSort(items: readonly unknown[], levels: readonly SortKeys[]): unknown[] {
  let pairs = initialPairs(items.length);
  let spare: Pairs = new Int32Array(pairs.length);
  // Each pass is stable, so going from the least significant digit to the most sorts by them all.
  for (const { level, keys } of levels.toReversed()) {
    const numbers = keys instanceof Float64Array ? keys : ranksOf(keys);
    for (const word of [lowWord, highWord]) {
      // Between passes `spare` is free, so it holds the words until they are copied.
      const shifts = digitShifts(encodeWords(numbers, word, level.direction, spare));
      if (shifts.length > 0) copyWords(spare, pairs);
      for (const shift of shifts) {
        sortByDigit(pairs, spare, shift);
        [pairs, spare] = [spare, pairs];
      }
    }
  }
  return itemsInOrder(items, pairs);
}

function initialPairs(length: number): Pairs {
  const pairs = new Int32Array(2 * length);
  for (let index = 0; index < length; index++) pairs[2 * index] = index;
  return pairs;
}

/** Replaces each string by its rank. Comparing text is slow, so only distinct strings are compared. */
function ranksOf(keys: readonly unknown[]): Float64Array {
  const distinct = keyIndex();
  const ids = new Int32Array(keys.length);
  for (let index = 0; index < keys.length; index++) ids[index] = distinct.add(keys[index] ?? null);

  // Code-unit order is cheap and close to the real order, so the second sort has little left to do.
  // Without the first, sorting by strings takes up to 1.2× as long.
  const sorted = distinct.keys.toSorted().sort(compareValues);
  const rankOfId = new Int32Array(sorted.length);
  for (let index = 1, rank = 0; index < sorted.length; index++) {
    if (compareValues(sorted[index - 1], sorted[index]) !== 0) rank++;
    rankOfId[distinct.add(sorted[index])] = rank;
  }

  const ranks = new Float64Array(keys.length);
  for (let index = 0; index < keys.length; index++) ranks[index] = rankOfId[ids[index]];
  return ranks;
}

/** Writes one word of each key to `words`, and returns the bits in which those words differ. */
function encodeWords(
  keys: Float64Array,
  word: number,
  direction: SortDirection,
  words: Int32Array,
): number {
  const isDescending = direction === 'descending';
  let varyingBits = 0;
  for (let index = 0; index < keys.length; index++) {
    const bits = sortableBits(keys[index], word);
    words[index] = isDescending ? ~bits : bits;
    varyingBits |= words[index] ^ words[0];
  }
  return varyingBits;
}

/** One word of a float, changed so that unsigned order is numeric order, with NaN first. */
function sortableBits(key: number, word: number): number {
  if (Number.isNaN(key)) return 0;
  // Adding 0 turns -0 into 0.
  floatBits.setFloat64(0, key + 0, true);
  const bits = floatBits.getInt32(word, true);
  // A larger magnitude makes a negative number smaller, so all its bits are inverted.
  if (key < 0) return ~bits;
  // Setting the sign bit puts the other numbers after the negative ones.
  return word === highWord ? bits | (1 << 31) : bits;
}

/** Where each digit starts, lowest first. Bits that are the same in all words need no digit. */
function digitShifts(varyingBits: number): number[] {
  const shifts: number[] = [];
  for (let shift = 0; shift < 32;) {
    const varies = ((varyingBits >>> shift) & 1) === 1;
    if (varies) shifts.push(shift);
    shift += varies ? digitBits : 1;
  }
  return shifts;
}

function copyWords(words: Int32Array, pairs: Pairs): void {
  for (let at = 0; at < pairs.length; at += 2) pairs[at + 1] = words[pairs[at]];
}

/** A counting sort of `pairs` into `sorted`. */
function sortByDigit(pairs: Pairs, sorted: Pairs, shift: number): void {
  const starts = new Int32Array(digitMask + 2);
  for (let at = 0; at < pairs.length; at += 2)
    starts[((pairs[at + 1] >>> shift) & digitMask) + 1]++;
  for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
  for (let at = 0; at < pairs.length; at += 2) {
    const word = pairs[at + 1];
    const target = 2 * starts[(word >>> shift) & digitMask]++;
    sorted[target] = pairs[at];
    sorted[target + 1] = word;
  }
}

function itemsInOrder(items: readonly unknown[], pairs: Pairs): unknown[] {
  const sorted = new Array<unknown>(items.length);
  for (let index = 0; index < sorted.length; index++) sorted[index] = items[pairs[2 * index]];
  return sorted;
}

import { compareValues } from './comparison.ts';

interface Keys {
  readonly keys: readonly unknown[];
  readonly descending: boolean;
}

/** For each element an unsigned integer, in the same order as its key or as a part of that key. */
type Codes = Uint32Array;

/**
 * Sorts the elements' indexes in the default order without comparing elements, in time that grows in step with
 * their number. Gives `undefined` unless each column holds only numbers, or only strings and nulls.
 */
export function radixSort(count: number, columns: Keys[]): Uint32Array | undefined {
  const encoders = columns.map(({ keys }) => encoderOf(keys));
  if (!encoders.every(encode => encode !== undefined)) return undefined;
  const indexes: Uint32Array = new Uint32Array(count).map((_, index) => index);
  // Each pass is stable, so going from the least important codes to the most sorts by them all.
  return columns.reduceRight(
    (sorted, { descending }, column) =>
      encoders[column]().reduce((order, codes) => sortByCodes(order, codes, descending), sorted),
    indexes,
  );
}

/** An encoder gives its least important codes first. */
function encoderOf(keys: readonly unknown[]): (() => Codes[]) | undefined {
  if (keys.every(key => typeof key === 'number')) return () => encodeNumbers(keys);
  if (keys.every(key => typeof (key ?? '') === 'string')) return () => [rank(keys)];
  return undefined;
}

const SIGN = 1 << 31;

function encodeNumbers(keys: readonly number[]): Codes[] {
  const low = new Uint32Array(keys.length);
  const high = new Uint32Array(keys.length);
  const bits = new DataView(new ArrayBuffer(8));
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    // NaN keeps the code 0, which is below every other.
    if (Number.isNaN(key)) continue;
    // A float's bits order its magnitude, so they are flipped for a negative one. -0 becomes 0.
    bits.setFloat64(0, key + 0);
    const flip = key < 0 ? -1 : 0;
    high[index] = bits.getInt32(0) ^ (flip | SIGN);
    low[index] = bits.getInt32(4) ^ flip;
  }
  return [low, high];
}

/** Comparing text is slow, so only the distinct keys are compared, and each gets its rank. */
function rank(keys: readonly unknown[]): Codes {
  const ids = new Map<unknown, number>();
  const codes = new Uint32Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] ?? null;
    let id = ids.get(key);
    if (id === undefined) ids.set(key, (id = ids.size));
    codes[index] = id;
  }
  // Code-unit order is cheap and comes close, which leaves the real sort long runs to merge.
  const sorted = [...ids.keys()].sort().sort(compareValues);
  const ranks = new Uint32Array(sorted.length);
  for (let place = 1, rank = 0; place < sorted.length; place++) {
    if (compareValues(sorted[place - 1], sorted[place]) !== 0) rank++;
    ranks[ids.get(sorted[place]) as number] = rank;
  }
  return codes.map(id => ranks[id]);
}

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

function sortByCodes(order: Uint32Array, codes: Codes, descending: boolean): Uint32Array {
  const count = order.length;
  // The codes travel with the indexes, so that every pass reads memory from front to back.
  let values = new Int32Array(count);
  let varyingBits = 0;
  for (let place = 0; place < count; place++) {
    values[place] = descending ? ~codes[order[place]] : codes[order[place]];
    varyingBits |= values[place] ^ values[0];
  }
  let nextOrder: Uint32Array = new Uint32Array(count);
  let nextValues = new Int32Array(count);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((varyingBits >>> shift) & DIGIT_MASK) === 0) continue;
    const starts = new Uint32Array(DIGIT_MASK + 2);
    for (let place = 0; place < count; place++) {
      starts[((values[place] >>> shift) & DIGIT_MASK) + 1]++;
    }
    for (let digit = 1; digit < starts.length; digit++) starts[digit] += starts[digit - 1];
    for (let place = 0; place < count; place++) {
      const target = starts[(values[place] >>> shift) & DIGIT_MASK]++;
      nextOrder[target] = order[place];
      nextValues[target] = values[place];
    }
    [order, nextOrder, values, nextValues] = [nextOrder, order, nextValues, values];
  }
  return order;
}

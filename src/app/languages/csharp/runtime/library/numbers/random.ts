import { type DotNetArray, newArray, arrayType } from '../../core/arrays.ts';
import { argumentOutOfRange, badArgument, checkNotNull } from '../../core/failures.ts';
import { host, perRun } from '../../core/host.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { checkNotNegative } from './argument-checks.ts';
import type { Integer } from './integer-kinds.ts';

const maxInt = 2 ** 31 - 1;
const maxLong = 2n ** 63n - 1n;
const stateSize = 55;

function subtractModulo(first: number, second: number): number {
  const difference = (first - second) | 0;
  return difference < 0 ? difference + maxInt : difference;
}

function checkOrder(min: Integer, max: Integer): void {
  if (min > max)
    throw argumentOutOfRange('minValue', "'minValue' cannot be greater than maxValue.");
}

/** Knuth's subtractive generator, with the constants that make a seed give .NET's numbers. */
class Random extends DotNetObject {
  /** Counted from 1. */
  readonly #state = new Int32Array(stateSize + 1);
  #position = 0;

  override init(seed = Math.floor(host().random() * maxInt)): this {
    const state = this.#state;
    let [previous, next] = [161803398 - Math.min(Math.abs(seed), maxInt), 1];
    state[stateSize] = previous;
    for (let step = 1; step < stateSize; step++) {
      state[(21 * step) % stateSize] = next;
      [previous, next] = [next, subtractModulo(previous, next)];
    }
    for (let step = 0; step < 4 * stateSize; step++) {
      const index = 1 + (step % stateSize);
      state[index] = subtractModulo(state[index], state[1 + ((index + 30) % stateSize)]);
    }
    return this;
  }

  #sample(): number {
    const index = (this.#position = 1 + (this.#position % stateSize));
    const sample = subtractModulo(this.#state[index], this.#state[1 + ((index + 20) % stateSize)]);
    return (this.#state[index] = sample === maxInt ? sample - 1 : sample);
  }

  /** One sample has too few bits for a range wider than `int.MaxValue`. */
  #wideFraction(): number {
    const magnitude = this.#sample();
    const signed = this.#sample() % 2 === 0 ? -magnitude : magnitude;
    return (signed + (maxInt - 1)) / (2 * maxInt - 1);
  }

  #nextBits(count: number): bigint {
    const [low, middle, high] = [22, 22, 20].map(bits => BigInt(this.Next(2 ** bits)));
    return (low | (middle << 22n) | (high << 44n)) >> BigInt(64 - count);
  }

  Next(first?: number, second?: number): number {
    if (first === undefined) return this.#sample();
    if (second === undefined) return this.Next(0, checkNotNegative(first, 'maxValue'));
    checkOrder(first, second);
    const range = second - first;
    return first + Math.floor((range <= maxInt ? this.NextDouble() : this.#wideFraction()) * range);
  }

  NextInt64(first = maxLong, second?: bigint): bigint {
    if (second === undefined) return this.NextInt64(0n, checkNotNegative(first, 'maxValue'));
    checkOrder(first, second);
    const range = second - first;
    if (range <= 1n) return first;
    for (;;) {
      const offset = this.#nextBits((range - 1n).toString(2).length);
      if (offset < range) return first + offset;
    }
  }

  NextDouble(): number {
    return this.#sample() * (1 / maxInt);
  }

  NextSingle(): number {
    const value = Math.fround(this.NextDouble());
    return value < 1 ? value : this.NextSingle();
  }

  NextBytes(buffer: number[] | null): void {
    checkNotNull(buffer, 'buffer').forEach(
      (_, index, bytes) => (bytes[index] = this.#sample() & 255),
    );
  }

  Shuffle(_type: RuntimeType, values: DotNetArray | null): void {
    const items = checkNotNull(values, 'values');
    for (let index = 0; index < items.length - 1; index++) {
      const other = this.Next(index, items.length);
      [items[index], items[other]] = [items[other], items[index]];
    }
  }

  GetItems(type: RuntimeType, choices: DotNetArray | null, length: number): DotNetArray {
    const items = checkNotNull(choices, 'choices');
    const picked = newArray(arrayType(type), checkNotNegative(length, 'length'));
    if (items.length === 0) throw badArgument('Span may not be empty.', 'choices');
    for (let index = 0; index < length; index++) picked[index] = items[this.Next(items.length)];
    return picked;
  }
}

defineType({
  name: 'System.Random',
  kind: 'class',
  class: Random,
  constructors: () => [{ key: 'init', parameters: [] }],
  statics: { Shared: perRun(() => new Random().init()) },
});

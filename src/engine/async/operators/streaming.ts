import { type Callback, checkFunction } from '../../core/checks.ts';
import { longerOf, shorterOf } from '../../core/traits.ts';
import { selectManyArguments } from '../../operators/flattening.ts';
import { toPair, toTriple } from '../../operators/projection.ts';
import { asyncSourceOf } from '../adapters.ts';
import { AsyncSource, isPromise } from '../source.ts';

export function where(source: AsyncSource, callback: unknown): AsyncSource {
  const predicate = checkFunction(callback, 'predicate');
  return new AsyncSource(async function* (signal) {
    let index = 0;
    for await (const item of source.open(signal)) {
      const passes = predicate(item, index++, signal);
      if (isPromise(passes) ? await passes : passes) yield item;
    }
  }, source.traits);
}

export function select(source: AsyncSource, callback: unknown): AsyncSource {
  const selector = checkFunction(callback, 'selector');
  return new AsyncSource(async function* (signal) {
    let index = 0;
    for await (const item of source.open(signal)) yield selector(item, index++, signal);
  }, source.traits);
}

export function selectMany(source: AsyncSource, args: unknown[]): AsyncSource {
  const [selector, resultSelector] = selectManyArguments(args);
  return new AsyncSource(async function* (signal) {
    let index = 0;
    for await (const item of source.open(signal)) {
      const selected = selector(item, index++, signal);
      const parts = isPromise(selected) ? await selected : selected;
      for await (const part of asyncSourceOf(parts, 'selector result').open(signal)) {
        yield resultSelector ? resultSelector(item, part, signal) : part;
      }
    }
  }, source.traits);
}

function zipTwo(first: AsyncSource, second: AsyncSource, combine: Callback): AsyncSource {
  return new AsyncSource(
    async function* (signal) {
      const others = second.open(signal);
      try {
        for await (const item of first.open(signal)) {
          const other = await others.next();
          if (other.done) return;
          yield combine(item, other.value, signal);
        }
      } finally {
        await others.return?.();
      }
    },
    shorterOf(first.traits, second.traits),
  );
}

export function zip(first: AsyncSource, second: unknown, third?: unknown): AsyncSource {
  const other = asyncSourceOf(second, 'second');
  if (typeof third === 'function') return zipTwo(first, other, third as Callback);
  const pairs = zipTwo(first, other, toPair);
  return third === undefined ? pairs : zipTwo(pairs, asyncSourceOf(third, 'third'), toTriple);
}

export function concat(first: AsyncSource, other: unknown): AsyncSource {
  const second = asyncSourceOf(other, 'second');
  return new AsyncSource(
    async function* (signal) {
      const pending = [second, first];
      for (let source = pending.pop(); source; source = pending.pop()) {
        if (source.parts) pending.push(source.parts[1], source.parts[0]);
        else yield* source.open(signal);
      }
    },
    longerOf(first.traits, second.traits),
    [first, second],
  );
}

export function defaultIfEmpty(source: AsyncSource, defaultValue: unknown): AsyncSource {
  return new AsyncSource(async function* (signal) {
    let isEmpty = true;
    for await (const item of source.open(signal)) {
      isEmpty = false;
      yield item;
    }
    if (isEmpty) yield defaultValue;
  }, source.traits);
}

// selectMany, on which joins and `concat` are built. Its selector may return `endOfSequence` to stop early.
import { sourceOf } from '../core/adapters.ts';
import { type Callback, checkFunction, optionalFunction } from '../core/checks.ts';
import { collectionModified } from '../core/failures.ts';
import { pushTo, sinkOf } from '../core/fold.ts';
import { type Cursor, endOfSequence, type Sink, Source } from '../core/source.ts';
import { closeBoth } from './projection.ts';

export function flatCursor(outer: Cursor, selector: Callback, result?: Callback): Cursor {
  let inner: Cursor | undefined;
  let item: unknown;
  let index = 0;
  return {
    next() {
      for (;;) {
        const part = inner ? inner.next() : endOfSequence;
        if (part !== endOfSequence) return result ? result(item, part) : part;
        inner?.close();
        item = outer.next();
        const parts = item === endOfSequence ? endOfSequence : selector(item, index++);
        if (parts === endOfSequence) return endOfSequence;
        inner = sourceOf(parts, 'selector result').open();
      }
    },
    close: () => closeBoth(inner, outer),
  };
}

function pushFlattened(sink: Sink, source: Source, selector: Callback, result?: Callback): void {
  let owner: unknown;
  let index = 0;
  let isEnough = false;
  const add = (part: unknown): boolean => {
    const value = result ? result(owner, part) : part;
    return (isEnough = sink(value, value) === true);
  };
  pushTo(source, {
    add(item) {
      const parts = selector((owner = item), index++);
      // Most parts are short arrays, which take less time to read than to make a source of.
      if (Array.isArray(parts)) {
        const { length } = parts;
        for (let place = 0; place < length && !add(parts[place]); place++) {
          if (parts.length !== length) throw collectionModified();
        }
      } else if (parts === endOfSequence) return true;
      else pushTo(sourceOf(parts, 'selector result'), { add });
      return isEnough;
    },
  });
}

export function selectManyArguments([selector, result]: unknown[]): [Callback, Callback?] {
  return [
    checkFunction(selector, result ? 'collectionSelector' : 'selector'),
    optionalFunction(result, 'resultSelector'),
  ];
}

export function selectMany(source: Source, args: unknown[]): Source {
  const [selector, result] = selectManyArguments(args);
  return new Source(() => flatCursor(source.open(), selector, result), source.traits, undefined, {
    kind: 'push',
    pushTo: consumer => pushFlattened(sinkOf(consumer), source, selector, result),
  });
}

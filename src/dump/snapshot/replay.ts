/** Reads ahead in an iterator, without taking the elements from its owner. */
export interface Peek<Step> {
  next(): Step;
  /** Stops reading ahead. The iterator stays open, unless its owner has closed it meanwhile. */
  end(): void;
}

/** `Step` is an iterator result, or the promise of one. */
export interface AnyIterator<Step> {
  next(sent?: unknown): Step;
  return?(value?: unknown): Step;
}

/**
 * Changes `iterator` in place, so that it first replays whatever the peek has taken from it, a
 * throw included. Either side may be ahead, as happens with an async iterator.
 */
export function peekInto<Step>(
  iterator: AnyIterator<Step>,
  finished: (value: unknown) => Step,
): Peek<Step> {
  const pull = iterator.next.bind(iterator);
  const close = iterator.return?.bind(iterator);
  const taken: (() => Step)[] = [];
  let peeked = 0;
  let replayed = 0;
  let isPeeking = true;
  let isClosed = false;

  const stepAt = (index: number): Step => (taken[index] ??= record(pull))();

  override(iterator, 'next', sent => {
    if (isClosed) return finished(undefined);
    return isPeeking || replayed < taken.length ? stepAt(replayed++) : pull(sent);
  });
  // An iterator without `return`, such as an array's, goes on after a `break`.
  if (close) {
    override(iterator, 'return', value => {
      isClosed = true;
      return isPeeking ? finished(value) : close(value);
    });
  }

  return {
    next: () => stepAt(peeked++),
    end() {
      if (isPeeking && isClosed) close?.();
      isPeeking = false;
    },
  };
}

function record<Step>(pull: () => Step): () => Step {
  try {
    const step = pull();
    return () => step;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

function override(owner: object, name: string, value: (sent?: unknown) => unknown): void {
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
}

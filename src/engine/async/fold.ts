import { checkFinite, type Fold } from '../core/fold.ts';
import { cancellable, splitSignal } from './cancellation.ts';
import { type AsyncSource, isPromise } from './source.ts';

/** Runs a fold with the signal of a query that is already running, and awaits its callbacks. */
export async function drain<R>(
  source: AsyncSource,
  fold: Fold<R>,
  signal: AbortSignal,
): Promise<R> {
  const { predicate, selector, elementSelector, add } = fold;
  if (!fold.acceptsInfinite) checkFinite(source.traits);
  for await (const item of source.open(signal)) {
    const passes = !predicate || predicate(item, signal);
    if (!(isPromise(passes) ? await passes : passes)) continue;
    let value = selector ? selector(item, signal) : item;
    if (isPromise(value)) value = await value;
    const element = elementSelector ? elementSelector(item, signal) : item;
    const stops = add(value, isPromise(element) ? await element : element);
    if ((isPromise(stops) ? await stops : stops) === true) break;
  }
  return fold.result();
}

/** Runs a fold as a query of its own, with the signal that the user passed, if any. */
export function runFold<R>(source: AsyncSource, fold: Fold<R>, signal: unknown): Promise<R> {
  return cancellable(signal, own => drain(source, fold, own));
}

/** Runs the fold made from an overloaded operator's arguments, which may end with a signal. */
export function runFoldWithArguments<R>(
  source: AsyncSource,
  args: unknown[],
  arity: number,
  createFold: (...args: unknown[]) => Fold<R>,
): Promise<R> {
  const [rest, signal] = splitSignal(args, arity);
  return runFold(source, createFold(...rest), signal);
}

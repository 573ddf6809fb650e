import { checkFinite, type Fold } from '../core/fold.ts';
import { cancellable, splitSignal } from './cancellation.ts';
import { type AsyncSource, isPromise } from './source.ts';

/** Runs a fold within a run that is under way, awaiting whatever its callbacks promise. */
export async function drain<R>(
  source: AsyncSource,
  fold: Fold<R>,
  signal: AbortSignal,
): Promise<R> {
  const { predicate, selector, elementSelector, add } = fold;
  if (!fold.streams) checkFinite(source.traits);
  for await (const item of source.open(signal)) {
    const passes = !predicate || predicate(item, signal);
    if (!(isPromise(passes) ? await passes : passes)) continue;
    let value = selector ? selector(item, signal) : item;
    if (isPromise(value)) value = await value;
    const element = elementSelector ? elementSelector(item, signal) : item;
    const isEnough = add(value, isPromise(element) ? await element : element);
    if ((isPromise(isEnough) ? await isEnough : isEnough) === true) break;
  }
  return fold.result();
}

export function runFold<R>(source: AsyncSource, fold: Fold<R>, signal: unknown): Promise<R> {
  return cancellable(signal, own => drain(source, fold, own));
}

/** Runs the fold made from an overloaded operator's arguments, which may end with a signal. */
export function runFoldWithArguments<R>(
  source: AsyncSource,
  args: unknown[],
  arity: number,
  makeFold: (...args: unknown[]) => Fold<R>,
): Promise<R> {
  const [rest, signal] = splitSignal(args, arity);
  return runFold(source, makeFold(...rest), signal);
}

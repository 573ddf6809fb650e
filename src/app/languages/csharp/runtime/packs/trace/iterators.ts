// A method with `yield` as a stage. Its body asks a `Probe` for each input as it starts to use it.
import { Enumerable } from '../../../../../../engine/index.ts';
import type { Role } from '../../../../../program/trace-operators.ts';
import type { TraceSite } from '../../../../../program/trace.ts';
import type { Tracer } from '../../../../../sandbox/packs/trace/tracer.ts';
import type { Instance, RuntimeType } from '../../core/runtime-type.ts';
import { elementTypeOf, iteratorMethod } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { Collection } from '../../library/collections/collection.ts';
import { type Elements, type Query, queryOf } from '../../library/linq/arguments.ts';
import { likeUntraced, standIn } from './sequences.ts';
import { variantOf, withType } from './typed-sites.ts';

/** A parameter that the iterator reads or calls. */
export interface IteratorInput {
  value: Value;
  role: Role;
  /** Of its elements, or of its result. */
  type: RuntimeType | null;
}

/** Gives what to use in the place of `value`, which the input at `index` now holds. */
export type Probe = (index: number, value: Value) => Value;

interface IteratorParts {
  element: RuntimeType;
  inputs: IteratorInput[];
  run(probe: Probe): Iterator<Value>;
}

const iterators = new WeakMap<object, IteratorParts>();

export function createIterator(
  element: RuntimeType,
  inputs: IteratorInput[],
  run: IteratorParts['run'],
): Query {
  const iterator = iteratorMethod(element, () => run((_, value) => value));
  iterators.set(iterator, { element, inputs, run });
  return iterator;
}

/** The enumerator of a user's collection could tell a probe from the iterator's own loop. */
const canBeProbed = (value: Value): boolean =>
  typeof value === 'string' ||
  Array.isArray(value) ||
  value instanceof Enumerable ||
  value instanceof Collection;

export function traceIterator(
  tracer: Tracer,
  site: TraceSite,
  result: Value,
  args: Value[],
): Value {
  const parts = iterators.get(result as object);
  if (!parts) return result;
  const { element, inputs, run } = parts;
  const positionOf = ({ value }: IteratorInput): number => args.indexOf(value);
  const given = inputs.filter(input => input.value !== null && positionOf(input) >= 0);
  const sequences = given
    .filter(({ role, value }) => role === 'sequence' && canBeProbed(value))
    .sort((a, b) => positionOf(a) - positionOf(b));
  if (sequences.length === 0) return result;
  iterators.delete(result as object);

  const callbacks = given.filter(({ role }) => role !== 'sequence');
  const used = [...sequences, ...callbacks];
  const types = used.map(({ type, value }) => type ?? elementTypeOf(value as Instance));
  const typedSite = variantOf(site, [element, ...types, ...used.map(positionOf)], () => {
    const written = [site.receiver, ...site.args];
    const [receiver, ...others] = used.map((input, index) =>
      withType(written[positionOf(input)], types[index]),
    );
    const overload = { flow: 'iterator', roles: used.slice(1).map(({ role }) => role) } as const;
    return { call: withType(site.call, element), receiver, args: others, overload };
  });

  function method(this: unknown, ...others: Value[]): Query {
    const probed = [this, ...others];
    const probe: Probe = (index, value) => {
      const position = used.indexOf(inputs[index]);
      // The body may have given its parameter another value.
      if (position < 0 || value !== inputs[index].value) return value;
      const isSequence = position < sequences.length;
      return isSequence ? standIn(probed[position] as Query, value) : probed[position];
    };
    return iteratorMethod(element, () => run(probe));
  }

  const [source, ...others] = sequences.map(({ value }) => queryOf(value as Elements));
  const engineArgs = [...others, ...callbacks.map(({ value }) => value)];
  return likeUntraced(tracer, tracer.call(method, source, engineArgs, typedSite) as Query);
}

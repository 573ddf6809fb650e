import { errors } from '../../diagnostics/errors.ts';
import { implementationOf, supertypesOf } from '../../symbols/inheritance.ts';
import { isInterface, isValueType, withoutNullable } from '../../symbols/type-facts.ts';
import { errorType, type NamedType, type Type } from '../../symbols/types.ts';
import type { Span } from '../../text/span.ts';
import { type Context, fail, report } from '../context.ts';
import { convert, convertExplicitly } from '../conversions/convert.ts';
import { isSubtype } from '../conversions/standard.ts';
import { genericCollection } from '../conversions/target-types.ts';
import { lookupMembers, methodsAmong } from '../names/lookup.ts';
import type { BoundExpression, Iteration } from '../tree.ts';
import { errorValue, isErroneous, placeholder } from '../values.ts';
import { awaitValue } from './await.ts';
import { callOf, tryCall } from './calls.ts';
import { tryProperty } from './members.ts';

export interface Source {
  readonly source: BoundExpression;
  readonly iteration: Iteration;
}

/** Decides how `foreach` or a spread reads a value. */
export function iterate(context: Context, value: BoundExpression, isAwait: boolean): Source {
  const { core } = context;
  const source =
    value.type.kind === 'nullable'
      ? convertExplicitly(context, value, withoutNullable(value.type), value)
      : value;
  const { type } = source;
  if (!isAwait && type.kind === 'array')
    return { source, iteration: { kind: 'array', elementType: type.element } };
  if (!isAwait && type === core.string)
    return { source, iteration: { kind: 'string', elementType: core.char } };

  const sequence = sequenceInterfaceOf(context, type, isAwait);
  const byPattern =
    !isErroneous(type) &&
    (!sequence || hasOwnEnumerator(context, type, sequence, isAwait)) &&
    iterateByPattern(context, source, isAwait);
  if (byPattern) return { source, iteration: byPattern };
  const kind = isAwait ? 'asyncEnumerable' : 'enumerable';
  if (sequence)
    return {
      source: convert(context, source, sequence),
      iteration: { kind, elementType: sequence.typeArguments[0] ?? core.object },
    };
  if (!isErroneous(type))
    report(
      context,
      source,
      sequenceInterfaceOf(context, type, !isAwait)
        ? errors.wrongKindOfForEach(isAwait)
        : errors.notASequence(type),
    );
  return { source: errorValue(source, [source]), iteration: { kind, elementType: errorType } };
}

function sequenceInterfaceOf(
  { core }: Context,
  type: Type,
  isAwait: boolean,
): NamedType | undefined {
  const generic = supertypesOf(
    core,
    type,
    genericCollection(core, isAwait ? 'IAsyncEnumerable' : 'IEnumerable'),
  ).at(0);
  return (
    generic ??
    (isAwait
      ? undefined
      : supertypesOf(core, type, core.type('System.Collections.IEnumerable')).at(0))
  );
}

const enumeratorMethod = (isAwait: boolean): string =>
  isAwait ? 'GetAsyncEnumerator' : 'GetEnumerator';

/** Whether the user wrote a `GetEnumerator` that is not the one that the interface would call. */
function hasOwnEnumerator(
  context: Context,
  type: Type,
  sequence: NamedType,
  isAwait: boolean,
): boolean {
  const name = enumeratorMethod(isAwait);
  const own = lookupMembers(context, type, name).members.at(0);
  if (!own || own.isLibrary || type.kind !== 'named') return false;
  return (
    isInterface(type) ||
    sequence
      .membersNamed(name)
      .every(member => implementationOf(context.core, type, member) !== own)
  );
}

function iterateByPattern(
  context: Context,
  value: BoundExpression,
  isAwait: boolean,
): Iteration | undefined {
  const source = placeholder(value, value.type);
  const getEnumerator = tryCall(context, source, enumeratorMethod(isAwait));
  if (!getEnumerator) return undefined;
  const enumerator = placeholder(value, getEnumerator.type);
  const step = tryCall(context, enumerator, isAwait ? 'MoveNextAsync' : 'MoveNext');
  const current = tryProperty(context, enumerator, 'Current');
  if (!step || !current) return undefined;
  const moveNext = convert(
    context,
    isAwait ? awaitValue(context, value, step) : step,
    context.core.bool,
  );
  return {
    kind: 'pattern',
    elementType: current.type,
    source,
    getEnumerator,
    enumerator,
    moveNext,
    current,
    dispose: disposalOf(context, enumerator, isAwait),
  };
}

/** The call that disposes of a resource, if it is disposable. */
export function disposalOf(
  context: Context,
  resource: BoundExpression,
  isAwait: boolean,
): BoundExpression | undefined {
  const { core } = context;
  const disposable = core.type(isAwait ? 'System.IAsyncDisposable' : 'System.IDisposable');
  const [method] = methodsAmong(disposable.membersNamed(isAwait ? 'DisposeAsync' : 'Dispose'));
  const { type } = resource;
  let call: BoundExpression | undefined;
  if (isSubtype(core, withoutNullable(type), disposable) || type.kind === 'null') {
    // A struct is disposed of in place, where a box would be a copy.
    const own =
      type.kind === 'named' && isValueType(type) ? implementationOf(core, type, method) : undefined;
    call =
      own?.kind === 'method' && !own.explicitInterface
        ? callOf(resource, resource, own, [])
        : callOf(resource, convert(context, resource, disposable), method, []);
  } else if (isAwait) call = tryCall(context, resource, 'DisposeAsync');
  return call && isAwait ? awaitValue(context, resource, call) : call;
}

export const requireDisposal = (
  context: Context,
  span: Span,
  resource: BoundExpression,
  isAwait: boolean,
): BoundExpression =>
  isErroneous(resource.type)
    ? errorValue(span)
    : (disposalOf(context, resource, isAwait) ??
      fail(context, span, errors.notDisposable(resource.type, isAwait)));

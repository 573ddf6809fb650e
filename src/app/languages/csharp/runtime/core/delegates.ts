import { arrayOf } from './arrays.ts';
import { badArgument, unsupported } from './failures.ts';
import { addMembers, addObjectMembers, identityHash } from './objects.ts';
import { defineGenericType, defineType, type RuntimeType } from './runtime-type.ts';
import { reflectionName } from './type-names.ts';
import type { Value } from './type-spec.ts';

/** A delegate is a plain function. It learns its `runtimeType` only when it becomes an object. */
export interface Delegate {
  (...parameters: Value[]): Value;
  runtimeType?: RuntimeType;
  /** Made from a method group: what tells whether two are equal. */
  origin?: { target: Value; method: number };
  /** Made by `+`. */
  invocationList?: readonly Delegate[];
}

export function methodGroup(call: Delegate, target: Value, method: number): Delegate {
  call.origin = { target, method };
  return call;
}

/** The target of a method that is not virtual. Looking up a virtual one fails sooner, as any use of null does. */
export function delegateTarget(target: Value): Value {
  if (target === null) throw badArgument("Delegate to an instance method cannot have null 'this'.");
  return target;
}

export function withType(type: RuntimeType, delegate: Delegate | null): Delegate | null {
  if (delegate) delegate.runtimeType = type;
  return delegate;
}

const listOf = (delegate: Delegate | null): readonly Delegate[] =>
  delegate ? (delegate.invocationList ?? [delegate]) : [];

function fromList(invocationList: readonly Delegate[]): Delegate | null {
  if (invocationList.length <= 1) return invocationList[0] ?? null;
  const callAll = (...parameters: Value[]): Value =>
    invocationList.map(each => each(...parameters)).at(-1);
  return Object.assign(callAll, { invocationList });
}

const isSameCall = (a: Delegate, b: Delegate): boolean =>
  a === b ||
  (a.origin !== undefined &&
    a.origin.method === b.origin?.method &&
    a.origin.target === b.origin.target);

export function delegatesEqual(first: Delegate | null, second: Delegate | null): boolean {
  const [a, b] = [listOf(first), listOf(second)];
  return a.length === b.length && a.every((each, index) => isSameCall(each, b[index]));
}

export const combine = (first: Delegate | null, second: Delegate | null): Delegate | null =>
  fromList([...listOf(first), ...listOf(second)]);

/** Takes out the last run of calls that equals `removed`. */
export function remove(source: Delegate | null, removed: Delegate | null): Delegate | null {
  const [calls, run] = [listOf(source), listOf(removed)];
  const start = calls.findLastIndex((_, from) =>
    run.every(
      (each, index) => from + index < calls.length && isSameCall(each, calls[from + index]),
    ),
  );
  return start < 0 ? source : fromList(calls.toSpliced(start, run.length));
}

/** `Delegate.Combine` and `Delegate.Remove`, which learn their operands' types only as they run. */
const onObjects =
  (operator: typeof combine) =>
  (first: Delegate | null, second: Delegate | null): Delegate | null => {
    if (!first || !second) return operator(first, second);
    if (first.runtimeType !== second.runtimeType)
      throw badArgument('Delegates must be of the same type.');
    return withType(first.runtimeType as RuntimeType, operator(first, second));
  };

class DelegateMembers {
  Equals(this: Delegate, other: Value): boolean {
    return typeof other === 'function' && delegatesEqual(this, other as Delegate);
  }

  GetHashCode(this: Delegate): number {
    const [first] = listOf(this);
    return first.origin?.method ?? identityHash(first);
  }

  ToString(this: Required<Delegate>): string {
    if (this.runtimeType.spec.kind !== 'delegate')
      throw unsupported('the text of an expression tree');
    return reflectionName(this.runtimeType);
  }

  GetInvocationList(this: Delegate & Required<Delegate>): Value {
    return arrayOf(
      delegateType,
      listOf(this).map(each => withType(this.runtimeType, each)),
    );
  }

  /** An expression tree is held as the function that it describes. */
  Compile(this: Delegate): Delegate {
    return (...parameters) => this(...parameters);
  }
}

addObjectMembers(Function.prototype);
addMembers(Function.prototype, DelegateMembers);

const kind = 'class';
const delegateType = defineType({
  name: 'System.Delegate',
  kind,
  statics: { Combine: onObjects(combine), Remove: onObjects(remove) },
});
defineType({ name: 'System.MulticastDelegate', kind, base: () => delegateType });

const expression = defineType({ name: 'System.Linq.Expressions.Expression', kind });
const lambda = defineType({
  name: 'System.Linq.Expressions.LambdaExpression',
  kind,
  base: () => expression,
});
defineGenericType({ name: 'System.Linq.Expressions.Expression`1', kind, base: () => lambda });

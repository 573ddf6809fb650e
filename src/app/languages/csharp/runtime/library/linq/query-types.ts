// The types that queries have at run time. .NET's are internal, but show when a query is printed.
import { Enumerable, Grouping } from '../../../../../../engine/index.ts';
import { host } from '../../core/host.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import { addMembers } from '../../core/objects.ts';
import {
  defineOwnType,
  type Instance,
  type RuntimeType,
  type TypeDefinition,
} from '../../core/runtime-type.ts';
import { reflectionName } from '../../core/type-names.ts';
import type { Elements } from './arguments.ts';

const prefix = 'System.Linq.Enumerable+';

type ElementOf = (...typeArguments: RuntimeType[]) => RuntimeType;

export const firstArgument: ElementOf = type => type;
const lastArgument: ElementOf = (...types) => types[types.length - 1];

/** One of the classes inside `Enumerable`, such as ``ListWhereIterator`1``. */
export const defineQuery = (
  name: string,
  elementOf = lastArgument,
  sequence: TypeDefinition = iEnumerable,
): TypeDefinition =>
  defineOwnType({
    name: prefix + name,
    kind: 'class',
    interfaces: (...types) => [sequence.of(elementOf(...types))],
  });

export const runtimeTypeOf = (source: Elements): RuntimeType =>
  (source as unknown as Instance).runtimeType;

/** .NET's simpler classes know nothing of their source's count, even where the engine does. */
export function hidesCount(source: Elements): boolean {
  const { name } = runtimeTypeOf(source).spec;
  return name.startsWith(`${prefix}<`) || name.startsWith(`${prefix}IEnumerable`);
}

class QueryMembers {
  ToString(this: Instance): string {
    const subject = this instanceof Grouping ? 'group' : 'query';
    host().note(
      `This printed the type of a ${subject}, not its elements. To see them, use foreach, string.Join or Dump. The name can differ in .NET.`,
    );
    return reflectionName(this.runtimeType);
  }
}

addMembers(Enumerable.prototype, QueryMembers);

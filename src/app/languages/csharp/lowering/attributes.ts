import * as js from '../javascript/build.ts';
import type { Expression } from '../javascript/tree.ts';
import type { Attribute } from '../symbols/types.ts';

/** See the runtime's `Attributes`. No attribute takes a decimal, so each argument is a literal. */
export function describeAttributes(attributes: readonly Attribute[]): Expression | undefined {
  const properties = attributes.map(({ name, arguments: positional, namedArguments }) => {
    const values = [...positional, ...Object.values(namedArguments)];
    const literals = values.map(value => js.literal(typeof value === 'object' ? null : value));
    return [name, js.array(literals)] as const;
  });
  return properties.length > 0 ? { kind: 'object', properties } : undefined;
}

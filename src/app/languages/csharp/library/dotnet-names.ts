import type { DotNetNames } from '../binding/tree.ts';
import recorded from './dotnet-names.json' with { type: 'json' };

/** Each value is names with spaces between: see scripts/csharp/record-names.ts. */
type Groups = Record<string, string>;

const has = (groups: Groups, key: string, name: string): boolean =>
  Object.hasOwn(groups, key) && groups[key].split(' ').includes(name);

export const dotNetNames: DotNetNames = {
  hasNamespace: name =>
    Object.keys(recorded.types).some(known => `${known}.`.startsWith(`${name}.`)),
  hasType: (namespace, name) => has(recorded.types, namespace, name),
  hasMember: (type, name) => has(recorded.members, type, name),
};

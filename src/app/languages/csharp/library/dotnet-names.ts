import type { DotNetNames } from '../binding/tree.ts';
import recorded from './dotnet-names.json' with { type: 'json' };

/** Each value is names with spaces between: see scripts/csharp/record-names.ts. */
type Groups = Record<string, string>;

const namesIn = (groups: Groups, key: string): string[] =>
  Object.hasOwn(groups, key) ? groups[key].split(' ') : [];

export const dotNetNames: DotNetNames = {
  hasNamespace: name =>
    Object.keys(recorded.types).some(known => `${known}.`.startsWith(`${name}.`)),
  hasType: (namespace, name) => namesIn(recorded.types, namespace).includes(name),
  hasMember: (type, name) => namesIn(recorded.members, type).includes(name),
  lackingOverloads: (type, name) =>
    namesIn(recorded.members, type)
      .filter(entry => entry.startsWith(`${name}(`))
      .map(entry =>
        entry
          .slice(name.length + 1, -1)
          .split(',')
          .filter(Boolean),
      ),
};

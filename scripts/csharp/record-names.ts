// Records .NET's type names, and the members of those types that our library declares.
// Run it again after adding a type to the library.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fullNameOf } from '../../src/app/languages/csharp/symbols/type-facts.ts';
import { library } from '../../src/app/languages/csharp/testing/library.ts';
import { runOnDotNet } from './dotnet.ts';

type Groups = Map<string, Set<string>>;

function add(groups: Groups, key: string, names: string[]): void {
  groups.set(key, new Set([...(groups.get(key) ?? []), ...names]));
}

const toJson = (groups: Groups): Record<string, string> =>
  Object.fromEntries([...groups].map(([key, names]) => [key, [...names].sort().join(' ')]).sort());

/** An overload is worth recording only if we have its method, but none with as many parameters. */
function isWorthRecording(typeName: string, member: string): boolean {
  const [name, count] = member.split('/');
  if (count === undefined) return true;
  const ours = library.types
    .filter(type => fullNameOf(type) === typeName)
    .flatMap(type => type.membersNamed(name));
  return (
    ours.length > 0 &&
    !ours.some(method => method.kind === 'method' && method.parameters.length === Number(count))
  );
}

const declared = new Set(library.types.map(fullNameOf));
const types: Groups = new Map();
const members: Groups = new Map();
for (const line of runOnDotNet(join(import.meta.dirname, 'list-names.cs')).split('\n')) {
  const [namespace, name, ...memberNames] = line.trim().split(' ');
  if (!namespace.startsWith('System')) continue;
  add(types, namespace, [name]);
  const fullName = `${namespace}.${name}`;
  if (declared.has(fullName))
    add(
      members,
      fullName,
      memberNames.filter(member => isWorthRecording(fullName, member)),
    );
}

const target = join(
  import.meta.dirname,
  '../../src/app/languages/csharp/library/dotnet-names.json',
);
writeFileSync(
  target,
  `${JSON.stringify({ types: toJson(types), members: toJson(members) }, null, 2)}\n`,
);

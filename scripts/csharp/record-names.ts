// Records .NET's type names, and the members of those types that our library declares.
// Run it again after adding a type to the library.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { classChain } from '../../src/app/languages/csharp/symbols/inheritance.ts';
import type { NamedType } from '../../src/app/languages/csharp/symbols/types.ts';
import { fullNameOf } from '../../src/app/languages/csharp/symbols/type-facts.ts';
import { library } from '../../src/app/languages/csharp/testing/library.ts';
import { runOnDotNet } from './dotnet.ts';
import { simpleNameOf } from '../../src/app/languages/csharp/binding/overloads/lacking.ts';
import type { MemberSymbol } from '../../src/app/languages/csharp/symbols/members.ts';

type Groups = Map<string, Set<string>>;

function add(groups: Groups, key: string, names: string[]): void {
  groups.set(key, new Set([...(groups.get(key) ?? []), ...names]));
}

const toJson = (groups: Groups): Record<string, string> =>
  Object.fromEntries([...groups].map(([key, names]) => [key, [...names].sort().join(' ')]).sort());

/** A name is worth recording if we lack it, and a setter or an overload if we have only its member. */
function isWorthRecording(typeName: string, entry: string): boolean {
  const [, setter, name, parameters] = /^(set_)?([^(]+)(?:\((.*)\))?$/.exec(entry) ?? [];
  const arities = library.types.filter(type => fullNameOf(type) === typeName);
  const hasName = (type: NamedType): boolean =>
    classChain(type).some(level => level.membersNamed(name).length > 0);
  if (!setter && parameters === undefined) return name === '.ctor' || !arities.every(hasName);
  const ours = arities.flatMap(type => type.membersNamed(name));
  const hasIt = (member: MemberSymbol): boolean =>
    member.kind === 'method'
      ? `${member.parameters.map(({ type }) => simpleNameOf(type))},`.startsWith(
          `${parameters},`,
        ) &&
        member.parameters
          .slice(parameters.split(',').length)
          .every(({ defaultValue }) => defaultValue)
      : member.kind !== 'property' || member.setter !== undefined;
  return ours.length > 0 && !ours.some(hasIt);
}

const declared = new Set(library.types.map(fullNameOf));
const types: Groups = new Map();
const members: Groups = new Map();
for (const line of runOnDotNet(join(import.meta.dirname, 'list-names.cs')).split('\n')) {
  const [namespace, name, ...memberNames] = line.trim().split(' ');
  if (!/^(?:System|Microsoft)\b/.test(namespace)) continue;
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

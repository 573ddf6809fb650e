import { expect, test } from 'vitest';
import { libraryKey, attributeOf } from '../lowering/names.ts';
import { takesReceiver } from '../lowering/members.ts';
import { allTypeParameters, isPrimitive, reflectionName } from '../lowering/types.ts';
import { objectType } from '../runtime/core/objects.ts';
import { findDefinition } from '../runtime/core/registry.ts';
import { setHost } from '../runtime/core/host.ts';
import '../runtime/support.ts';
import { allInterfaces } from '../symbols/inheritance.ts';
import type { MemberSymbol } from '../symbols/members.ts';
import type { NamedType } from '../symbols/types.ts';
import { library, libraryFiles, librarySources } from '../testing/library.ts';
import '../testing/packs.ts';
import { lineFinder } from '../text/lines.ts';

/** The compiler makes these itself. */
const isBuiltIn = (type: NamedType) =>
  type.typeKind === 'enum' ||
  type.typeKind === 'delegate' ||
  /^System\.ValueTuple`/.test(reflectionName(type));

const types = library.types.filter(type => !isBuiltIn(type));
const runtimeTypeOf = (type: NamedType) =>
  findDefinition(reflectionName(type))?.of(...allTypeParameters(type).map(() => objectType));

function sampleOf(type: NamedType): object {
  const runtimeType = runtimeTypeOf(type)!;
  if (type.special === 'string') return String.prototype;
  if (/Delegate$|Expression$/.test(type.name)) return Function.prototype;
  try {
    // Fields exist only on an instance.
    return runtimeType.allocate();
  } catch {
    return runtimeType.spec.class?.prototype ?? {};
  }
}

function isImplemented(type: NamedType, member: MemberSymbol, instance: object): boolean {
  if (member.kind === 'field' && member.isConst) return true;
  const key = libraryKey(member);
  const isStatic =
    member.isStatic ||
    takesReceiver(member) ||
    (type.special === 'string' && member.name === '.ctor');
  const keys = [member.kind === 'property' && member.parameters.length > 0 ? `get_${key}` : key];
  if (member.kind === 'property' && member.setter && (isStatic || member.parameters.length > 0))
    keys.push(`set_${key}`);
  keys.push(...(attributeOf(member, 'Ignorable')?.arguments.map(String) ?? []));
  const statics =
    findDefinition(reflectionName(isStatic && takesReceiver(member) ? member.containingType : type))
      ?.spec.statics ?? {};
  return keys.every(name =>
    isStatic ? typeof Reflect.get(statics, name) === 'function' : name in instance,
  );
}

test('the declarations have no errors', () => {
  for (const type of library.types) type.members();
  const faults = library.diagnostics.map(
    ({ source, start, message }) =>
      `${libraryFiles[source]}:${lineFinder(librarySources[source])(start).line} ${message}`,
  );
  expect(faults).toEqual([]);
});

test('the runtime defines each declared type, with its interfaces', () => {
  const faults = types.flatMap(type => {
    const runtimeType = runtimeTypeOf(type);
    if (!runtimeType) return [reflectionName(type)];
    return allInterfaces(library.core, type)
      .map(reflectionName)
      .filter(name => !runtimeType.supertypeNamed(name))
      .map(name => `${reflectionName(type)} : ${name}`);
  });
  expect(faults).toEqual([]);
});

test('the runtime implements each declared member, and those of the interfaces', () => {
  setHost({
    write() {},
    readLine: () => null,
    dump() {},
    note() {},
    now: Date.now,
    random: Math.random,
  });
  const missing = types.flatMap(type => {
    if (!runtimeTypeOf(type)) return [];
    const instance = sampleOf(type);
    const hasInstances = type.typeKind !== 'interface' && !type.isAbstract && !isPrimitive(type);
    const own = type.members().filter(member => !member.isAbstract);
    const inherited = hasInstances
      ? allInterfaces(library.core, type).flatMap(each =>
          each.members().filter(member => member.isAbstract),
        )
      : [];
    return [...own, ...inherited]
      .filter(member => !isImplemented(type, member, instance))
      .map(member => `${reflectionName(type)}.${libraryKey(member)}`);
  });
  expect([...new Set(missing)]).toEqual([]);
});

import { displayType } from '../../symbols/display.ts';
import { isNumeric, specialOf, withoutNullable } from '../../symbols/type-facts.ts';
import type { CoreTypes, Type } from '../../symbols/types.ts';
import { reservedKeywords } from '../../syntax/keywords.ts';
import { type ClassUses, commonType, type Slot } from './class-uses.ts';

/** For a property that no value tells anything about. */
function typeByName(core: CoreTypes, name: string): Type {
  if (/(?:Id|ID|Age|Count|Year|Quantity|Number|Stock)$/.test(name)) return core.int;
  if (/(?:Price|Salary|Amount|Total|Cost|Balance)$/.test(name)) return core.decimal;
  if (/(?:Score|Rating|Grade|Marks?|Weight|Height)$/.test(name)) return core.double;
  return /^(?:Is|Has)\p{Lu}/u.test(name) ? core.bool : core.string;
}

const typeOfSlot = (core: CoreTypes, { name, types }: Slot): Type =>
  commonType(core, types) ?? typeByName(core, name ?? '');

const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);
const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
const escaped = (name: string): string => (reservedKeywords.has(name) ? `@${name}` : name);

/**
 * The property that each parameter sets. One with no name gets that of a property which the code
 * reads, but only if there is no other way to pair them: a wrong guess would run, and mislead.
 */
function propertiesSetBy(core: CoreTypes, uses: ClassUses, parameters: readonly Slot[]): string[] {
  const named = parameters.map(
    ({ name }) => name && (uses.read.has(name) ? name : upperFirst(name)),
  );
  const unnamed = parameters.filter(({ name }) => name === undefined);
  const unset = [...uses.read].filter(([name]) => !uses.written.has(name) && !named.includes(name));
  const isAlike = (first: Slot, second: Slot, isExact: boolean): boolean => {
    const [a, b] = [first, second].map(slot => withoutNullable(typeOfSlot(core, slot)));
    return a === b || (!isExact && isNumeric(a) && isNumeric(b) && specialOf(a) !== 'char');
  };
  const taken = new Set<string>();
  return parameters.map((parameter, index) => {
    const [match] = [true, false].flatMap(isExact => {
      const rivals = unnamed.filter(other => isAlike(parameter, other, isExact));
      const matches = unset.filter(([, read]) => isAlike(parameter, read, isExact));
      return rivals.length === 1 && matches.length === 1 ? [matches[0][0]] : [];
    });
    const name =
      [named[index], match].find(name => name && !taken.has(name)) ?? `Value${index + 1}`;
    taken.add(name);
    return name;
  });
}

/** The declaration that a type's uses call for, in lines. */
export function declarationOf(core: CoreTypes, name: string, uses: ClassUses): string[] {
  const { constants, constructors, read, written } = uses;
  if (constants.size > 0 && constructors.size === 0)
    return [`public enum ${name} { ${[...constants].map(escaped).join(', ')} }`];

  const properties = new Map<string, Slot>();
  function addProperty(name: string, slot: Slot): void {
    const types = [...(properties.get(name)?.types ?? []), ...slot.types];
    properties.set(name, { ...slot, name, types });
  }
  const isPlain = [...constructors.keys()].every(count => count === 0);
  let hasUnnamed = false;
  const constructorLines = (isPlain ? [] : [...constructors.values()]).flatMap(parameters => {
    const targets = propertiesSetBy(core, uses, parameters);
    hasUnnamed ||= targets.some(target => /^Value\d+$/.test(target));
    targets.forEach((target, index) => addProperty(target, parameters[index]));
    const names = parameters.map(({ name }, index) => escaped(name ?? lowerFirst(targets[index])));
    const list = parameters.map(
      (slot, index) => `${displayType(typeOfSlot(core, slot))} ${names[index]}`,
    );
    const body = targets.map(
      (target, index) =>
        `    ${target === names[index] ? 'this.' : ''}${escaped(target)} = ${names[index]};`,
    );
    return ['', `public ${name}(${list.join(', ')})`, '{', ...body, '}'];
  });
  for (const [name, slot] of written) addProperty(name, slot);
  // It may be one of the unnamed parameters. Its error stays, so that the user says which.
  for (const [name, slot] of hasUnnamed ? [] : read)
    if (!properties.has(name)) addProperty(name, slot);

  const propertyLines = [...properties].map(
    ([name, slot]) =>
      `public ${displayType(typeOfSlot(core, slot))} ${escaped(name)} { get; set; }${slot.startsFilled ? ' = new();' : ''}`,
  );
  const members = [...propertyLines, ...constructorLines].map(line => line && `    ${line}`);
  return [`public class ${name}`, '{', ...members, '}'];
}

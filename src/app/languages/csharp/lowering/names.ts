import { overriddenMember } from '../symbols/inheritance.ts';
import type { MemberSymbol } from '../symbols/members.ts';
import type { Attribute, Declared } from '../symbols/types.ts';

/**
 * Gives each symbol a name of its own. All contain `$`, which no C# name, no word of JavaScript and
 * nothing in the runtime does.
 */
export class Names {
  readonly #counts = new Map<string, number>();
  readonly #given = new Map<object, string>();

  fresh(wanted: string): string {
    const stem = wanted.replace(/[^\p{ID_Continue}]/gu, '') || 'value';
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    return `${stem}$${count > 1 ? count : ''}`;
  }

  of(symbol: object, wanted: string): string {
    let name = this.#given.get(symbol);
    if (!name) this.#given.set(symbol, (name = this.fresh(wanted)));
    return name;
  }
}

export const attributeOf = (
  { attributes }: Pick<Declared, 'attributes'>,
  name: string,
): Attribute | undefined => attributes.find(attribute => attribute.name === name);

const plainNames: Record<string, string | undefined> = {
  '.ctor': 'init',
  '.cctor': 'initialize',
  'this[]': 'Item',
};

const plainName = ({ name }: MemberSymbol): string =>
  (Object.hasOwn(plainNames, name) && plainNames[name]) || name;

export const libraryKey = (member: MemberSymbol): string =>
  String(attributeOf(member.definition, 'Name')?.arguments[0] ?? plainName(member));

/** The name under which JavaScript holds a member. An override shares that of what it overrides. */
export function memberKey(names: Names, { definition }: MemberSymbol): string {
  if (definition.isLibrary) return libraryKey(definition);
  const overridden = overriddenMember(definition);
  return overridden ? memberKey(names, overridden) : names.of(definition, plainName(definition));
}

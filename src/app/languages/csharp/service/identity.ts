// When two names mean the same thing. The binder makes many symbols of one declaration: one for each
// construction of a generic type, and one for each clause that sees a range variable.
import { impliedName } from '../binding/expressions/tuples.ts';
import type { AnySymbol, ElementSymbol } from '../symbols/members.ts';
import { partsOf } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import type { Argument, Identifier } from '../syntax/tree.ts';
import type { Snippet } from './snippet.ts';

/** Equal with `===` for all symbols of one declaration. That of a library symbol is an object. */
export type Identity = string | AnySymbol;

/** An element that takes its name from its value, as in `new { person.Age }`. */
export interface Projection {
  readonly kind: 'tuple' | 'anonymous';
  readonly identity: Identity;
  readonly element: Argument;
  readonly name: Identifier;
}

/** Elements have no one declaration, so those of all types with the same names go together. */
const elementIdentity = (kind: string, names: readonly string[], index: number): Identity =>
  `${kind} ${names.join()} ${index}`;

export class Identities {
  readonly #snippet: Snippet;
  readonly #elements = new Map<ElementSymbol, Identity>();

  constructor(snippet: Snippet) {
    this.#snippet = snippet;
    const { expressions, names } = snippet.model;
    const types = new Set<Type>(expressions.map(({ type }) => type));
    for (const { symbol } of names) {
      if (symbol.kind === 'method') types.add(symbol.returnType);
      else if ('type' in symbol) types.add(symbol.type);
    }
    for (const type of types) {
      for (const part of partsOf(type)) types.add(part);
      if (!('elements' in type)) continue;
      const elementNames = type.elements.map(({ name }) => name);
      for (const element of type.elements)
        this.#elements.set(element, elementIdentity(type.kind, elementNames, element.index));
    }
  }

  of(symbol: AnySymbol): Identity {
    if (symbol.kind === 'element') return this.#elements.get(symbol) ?? `element ${symbol.name}`;
    if (symbol.kind === 'namespace') return `namespace ${symbol.fullName}`;
    const definition = 'definition' in symbol ? symbol.definition : symbol;
    if (!('declaration' in definition) || ('isLibrary' in definition && definition.isLibrary))
      return definition;
    // A record's parameter and its property are declared by the same name.
    return `${definition.name} at ${definition.declaration.start}`;
  }

  /** A symbol, and the members that must keep its name: overrides and implementations. */
  familyOf(symbol: AnySymbol): Set<Identity> {
    const links = this.#snippet.program.types
      .flatMap(({ overrides, implementations }) => [
        ...overrides,
        ...implementations.map(pair => [pair.interfaceMember, pair.implementation]),
      ])
      .map(pair => pair.flatMap(member => (member ? [this.of(member)] : [])));
    const family = new Set([this.of(symbol)]);
    for (const known of family)
      for (const link of links) if (link.includes(known)) link.forEach(other => family.add(other));
    return family;
  }

  projections(): Projection[] {
    return this.#snippet.outline.ofKind('tuple', 'anonymousObject').flatMap(node => {
      const kind = node.kind === 'tuple' ? 'tuple' : 'anonymous';
      const elements = node.kind === 'tuple' ? node.elements : node.members;
      const names = elements.map(
        ({ name, value }, index) => (name ?? impliedName(value))?.text ?? `Item${index + 1}`,
      );
      return elements.flatMap((element, index): Projection[] => {
        const name = element.name ? undefined : impliedName(element.value);
        return name ? [{ kind, identity: elementIdentity(kind, names, index), element, name }] : [];
      });
    });
  }
}

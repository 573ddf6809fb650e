import { nameOf } from '../binding/names/visible.ts';
import type { AnySymbol } from '../symbols/members.ts';
import { type Span, spanOf } from '../text/span.ts';
import { Identities, type Identity } from './identity.ts';
import type { Name, Snippet } from './snippet.ts';

/** False for `var`, which stands for a type without naming it. */
export function spells(snippet: Snippet, span: Span, symbol: AnySymbol): boolean {
  const text = snippet.textOf(span).replace(/^@/, '');
  return text === nameOf(symbol) || (symbol.kind === 'named' && text === symbol.special);
}

const distinct = (spans: readonly Span[]): Span[] =>
  [...new Map(spans.map(span => [span.start, spanOf(span)])).values()].sort(
    (a, b) => a.start - b.start,
  );

export function usesOf(snippet: Snippet, identities: Identities, family: Set<Identity>): Span[] {
  const isUse = (name: Name): boolean =>
    family.has(identities.of(name.symbol)) && spells(snippet, name, name.symbol);
  return distinct(snippet.model.names.filter(isUse));
}

export function findReferences(snippet: Snippet, offset: number): Span[] {
  const symbol = snippet.nameAt(offset)?.symbol;
  if (!symbol) return [];
  const identities = new Identities(snippet);
  const family = identities.familyOf(symbol);
  const projections = identities.projections().filter(({ identity }) => family.has(identity));
  return distinct([...usesOf(snippet, identities, family), ...projections.map(({ name }) => name)]);
}

export function findDefinitions(snippet: Snippet, offset: number): Span[] {
  const symbol = snippet.nameAt(offset)?.symbol;
  if (!symbol || ('isLibrary' in symbol && symbol.isLibrary)) return [];
  if (symbol.kind === 'element') return elementDefinitions(snippet, offset);
  if (symbol.kind === 'namespace')
    return findReferences(snippet, offset).filter(({ start }) =>
      snippet.outline
        .ofKind('namespace')
        .some(({ path }) => path.some(name => name.start === start)),
    );
  const declarations =
    symbol.kind === 'named'
      ? symbol.syntax.map(({ name }) => name)
      : 'declaration' in symbol
        ? [symbol.declaration]
        : [];
  // The compiler declares `args` and `value`, so they are written nowhere.
  return distinct(declarations.filter(span => spells(snippet, span, symbol)));
}

function elementDefinitions(snippet: Snippet, offset: number): Span[] {
  const written = snippet.outline
    .ofKind('tuple', 'tupleType', 'anonymousObject')
    .flatMap((node): Span[] =>
      node.kind === 'tupleType'
        ? node.elements.flatMap(({ name }) => name ?? [])
        : (node.kind === 'tuple' ? node.elements : node.members).map(
            ({ name, value }) => name ?? value,
          ),
    );
  const ends = new Set(written.map(({ end }) => end));
  return findReferences(snippet, offset).filter(({ end }) => ends.has(end));
}

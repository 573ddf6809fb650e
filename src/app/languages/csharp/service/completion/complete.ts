import type { Completion, CompletionKind, Description } from '../../../service.ts';
import { nameOf } from '../../binding/names/visible.ts';
import { displayType } from '../../symbols/display.ts';
import type { AnySymbol } from '../../symbols/members.ts';
import { isEnum, specialOf, withoutNullable } from '../../symbols/type-facts.ts';
import { reservedKeywords } from '../../syntax/keywords.ts';
import { describe } from '../descriptions.ts';
import type { OpenSnippet } from '../snippet.ts';
import { possibleKeywords, requiredKeywords } from './keywords.ts';
import { type Place, placeAt } from './place.ts';
import {
  expectedType,
  isTypeOrNamespace,
  membersAfterDot,
  membersToInitialize,
  membersToMatch,
} from './symbols.ts';

/** A keyword has no symbol. Each overload is a candidate. */
interface Candidate {
  readonly name: string;
  readonly symbol?: AnySymbol;
}

const commonOperators = `Where Select OrderBy OrderByDescending ThenBy ThenByDescending GroupBy
  ToList Dump First FirstOrDefault Count Any Sum Take`.split(/\s+/);
const commonTypes = [
  'Console',
  'List',
  'Dictionary',
  'Enumerable',
  'IEnumerable',
  'Math',
  'DateTime',
];

export function complete(open: OpenSnippet, source: string, offset: number): Completion[] {
  const completions = new Map<string, Completion>();
  for (const { name, symbol } of candidatesAt(placeAt(open, source, offset))) {
    if (completions.has(name)) continue;
    const sortText = String(completions.size).padStart(4, '0');
    completions.set(name, { name, kind: symbol ? kindOf(symbol) : 'keyword', sortText });
  }
  return [...completions.values()];
}

export function describeCompletion(
  open: OpenSnippet,
  source: string,
  offset: number,
  name: string,
): Description | undefined {
  const [symbol, ...others] = candidatesAt(placeAt(open, source, offset)).flatMap(candidate =>
    candidate.name === name && candidate.symbol ? [candidate.symbol] : [],
  );
  if (!symbol) return undefined;
  const { signature, documentation } = describe(symbol);
  const count = others.filter(({ kind }) => kind === 'method').length;
  const overloads = count > 0 ? ` (+${count} overload${count > 1 ? 's' : ''})` : '';
  return { signature: signature + overloads, documentation };
}

/** The most useful come first. */
function candidatesAt(place: Place | undefined): Candidate[] {
  if (!place) return [];
  if (place.before[0]?.text === '.') return ranked(membersAfterDot(place), rankOfMember(place));
  const keywords = requiredKeywords(place);
  if (keywords) return keywords.map(name => ({ name }));
  const members = membersToInitialize(place) ?? membersToMatch(place);
  if (members) return members.map(candidateOf);

  const { snippet, start, node, before } = place;
  const isCreation = before[0]?.text === 'new';
  const symbols = snippet.model.symbolsAt(start);
  const visible = node?.kind === 'namedType' ? symbols.filter(isTypeOrNamespace) : symbols;
  const expected = withoutNullable(expectedType(place) ?? { kind: 'error' });
  const isLikely =
    expected.kind === 'named' && (isCreation ? !expected.isAbstract : isEnum(expected));
  const isNear = (symbol: AnySymbol): boolean =>
    symbol.kind !== 'namespace' && !(symbol.kind === 'named' && symbol.isLibrary);
  return [
    ...(isLikely ? [{ name: displayType(expected), symbol: expected }] : []),
    ...visible.filter(isNear).map(candidateOf),
    ...possibleKeywords(place).map(name => ({ name })),
    ...ranked(
      visible.filter(symbol => !isNear(symbol)),
      symbol => (commonTypes.includes(nameOf(symbol)) ? 0 : 1),
    ),
  ].filter(({ name }) => name !== '');
}

function candidateOf(symbol: AnySymbol): Candidate {
  const name = nameOf(symbol);
  return { name: reservedKeywords.has(name) ? `@${name}` : name, symbol };
}

function ranked(symbols: readonly AnySymbol[], rankOf: (symbol: AnySymbol) => number): Candidate[] {
  return symbols
    .map(symbol => ({ ...candidateOf(symbol), rank: rankOf(symbol) }))
    .sort(
      (a, b) =>
        a.rank - b.rank || (a.rank === 0 || a.name === b.name ? 0 : a.name < b.name ? -1 : 1),
    );
}

/** Data in declared order, LINQ's common operators, the type's methods, and then the rest. */
function rankOfMember({ snippet, node }: Place): (symbol: AnySymbol) => number {
  const receiver = node?.kind === 'memberAccess' ? snippet.typeOf(node.receiver) : undefined;
  const isText = receiver !== undefined && specialOf(receiver) === 'string';
  const rest = commonOperators.length + 1;
  return symbol => {
    if (symbol.kind !== 'method') return isTypeOrNamespace(symbol) ? rest : 0;
    if (specialOf(symbol.containingType) === 'object') return rest + 2;
    if (!symbol.isExtension) return rest;
    const position = isText ? -1 : commonOperators.indexOf(symbol.name);
    return position < 0 ? rest + 1 : position + 1;
  };
}

function kindOf(symbol: AnySymbol): CompletionKind {
  switch (symbol.kind) {
    case 'method':
      if (symbol.extensionBlock?.isProperty) return 'field';
      return symbol.methodKind === 'localFunction' ? 'function' : 'method';
    case 'field':
    case 'property':
    case 'event':
    case 'element':
      return 'field';
    case 'local':
    case 'parameter':
    case 'rangeVariable':
      return 'variable';
    case 'named':
      return symbol.typeKind === 'interface' ? 'type' : 'class';
    default:
      return 'type';
  }
}

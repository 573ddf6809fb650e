// The operators that read a sequence into a collection with keys.
import { objectType } from '../../core/objects.ts';
import type { Value } from '../../core/type-spec.ts';
import { Dictionary, dictionaryType } from '../collections/dictionary.ts';
import { hashSetType } from '../collections/hash-set.ts';
import type { Equality, Func } from '../linq/arguments.ts';
import { conversion } from '../linq/conversion.ts';
import { lookupType } from '../linq/groups.ts';
import type { ValueTask } from '../tasks/awaitables.ts';
import {
  type Callback,
  callbackOf,
  elementOf,
  forEach,
  gathered,
  gatherKeyed,
  keyOf,
  plain,
  type Source,
  start,
  type Token,
  type Type,
} from './reading.ts';

function toDictionary(
  key: Type,
  part: Type,
  source: Source,
  comparer: Equality,
  token: Token,
  selectKey: Callback,
  selectPart: Callback,
): ValueTask {
  return start(dictionaryType.of(key, part), source, function* (checked) {
    const dictionary = new Dictionary(key, part).init(comparer);
    yield* forEach(checked, token, function* (element) {
      dictionary.AddEntry(yield* selectKey(token, element), yield* selectPart(token, element));
    });
    return dictionary;
  });
}

const member = (name: string): Callback => plain(pair => (pair as Record<string, Value>)[name]);

const toDictionaryOfMembers =
  (keyName: string, valueName: string) =>
  (key: Type, value: Type, source: Source, comparer: Equality, token: Token): ValueTask =>
    toDictionary(key, value, source, comparer, token, member(keyName), member(valueName));

const toLookup = (
  key: Type,
  part: Type,
  source: Source,
  comparer: Equality,
  token: Token,
  selectKey: Callback,
  selectPart?: Callback,
): ValueTask =>
  start(lookupType.of(key, part), source, function* (checked) {
    const pairs = yield* gatherKeyed(checked, token, selectKey, selectPart);
    return conversion.ToLookupOfParts(objectType, key, part, pairs, keyOf, elementOf, comparer);
  });

export const conversions = {
  ToHashSetAsync: (type: Type, source: Source, comparer: Equality, token: Token) =>
    gathered(hashSetType.of(type), source, token, found =>
      conversion.ToHashSet(type, found, comparer),
    ),

  ToDictionaryAsync: (
    type: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Equality,
    token: Token,
  ) =>
    toDictionary(
      key,
      type,
      source,
      comparer,
      token,
      callbackOf(func, selector, 'keySelector'),
      plain(element => element),
    ),

  ToDictionaryOfPartsAsync: (
    _: Type,
    key: Type,
    part: Type,
    source: Source,
    ...rest: [Type, Func, Type, Func, Equality, Token]
  ) =>
    toDictionary(
      key,
      part,
      source,
      rest[4],
      rest[5],
      callbackOf(rest[0], rest[1], 'keySelector'),
      callbackOf(rest[2], rest[3], 'elementSelector'),
    ),

  ToDictionaryOfPairsAsync: toDictionaryOfMembers('Key', 'Value'),
  ToDictionaryOfTuplesAsync: toDictionaryOfMembers('Item1', 'Item2'),

  ToLookupAsync: (type: Type, key: Type, source: Source, ...rest: [Type, Func, Equality, Token]) =>
    toLookup(key, type, source, rest[2], rest[3], callbackOf(rest[0], rest[1], 'keySelector')),

  ToLookupOfPartsAsync: (
    _: Type,
    key: Type,
    part: Type,
    source: Source,
    ...rest: [Type, Func, Type, Func, Equality, Token]
  ) =>
    toLookup(
      key,
      part,
      source,
      rest[4],
      rest[5],
      callbackOf(rest[0], rest[1], 'keySelector'),
      callbackOf(rest[2], rest[3], 'elementSelector'),
    ),
};

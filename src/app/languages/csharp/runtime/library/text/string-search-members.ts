import { checkNotNull } from '../../core/failures.ts';
import { comparisonOf, StringComparison } from './comparison.ts';
import { checkCount, checkElementIndex, checkPosition } from './range-checks.ts';
import { find, type Place } from './searching.ts';
import { asString, chosenComparison } from './string-statics.ts';

type Sought = number | string | null;

/** .NET looks for a `char` ordinally, and for a `string` by the current culture. */
const usualComparison = (value: Sought): number =>
  typeof value === 'number' ? StringComparison.ordinal : StringComparison.currentCulture;

/** A part of a string, and where it starts. */
type Part = [text: string, offset: number];

function partAfter(text: string, startIndex = 0, count = text.length - startIndex): Part {
  checkPosition(startIndex, text.length, 'startIndex');
  checkCount(count, text.length - startIndex);
  return [text.slice(startIndex, startIndex + count), startIndex];
}

function partBefore(text: string, startIndex = text.length - 1, count = startIndex + 1): Part {
  if (text === '') return ['', 0];
  checkElementIndex(startIndex, text.length, 'startIndex');
  checkCount(count, startIndex + 1);
  return [text.slice(startIndex + 1 - count, startIndex + 1), startIndex + 1 - count];
}

function indexIn([text, offset]: Part, value: Sought, place: Place, how?: number): number {
  const sought = asString(checkNotNull(value, 'value'));
  const found = find(text, sought, comparisonOf(how ?? usualComparison(value)), place);
  return found ? found.start + offset : -1;
}

function indexOfAny([text, offset]: Part, anyOf: number[] | null, place: Place): number {
  const chars = checkNotNull(anyOf, 'anyOf');
  for (let step = 0; step < text.length; step++) {
    const index = place === 'first' ? step : text.length - 1 - step;
    if (chars.includes(text.charCodeAt(index))) return index + offset;
  }
  return -1;
}

function hasAt(
  text: string,
  value: Sought,
  place: Place,
  how?: number | boolean,
  culture?: object,
): boolean {
  const comparison = chosenComparison(how ?? usualComparison(value), culture);
  return find(text, asString(checkNotNull(value, 'value')), comparison, place) !== undefined;
}

/** The overloads whose names end in `By` have a `StringComparison` as their last argument. */
export class StringSearchMembers {
  Contains(this: string, value: Sought, comparisonType?: number): boolean {
    if (comparisonType === undefined) return this.includes(asString(checkNotNull(value, 'value')));
    return hasAt(this, value, 'first', comparisonType);
  }

  StartsWith(this: string, value: Sought, how?: number | boolean, culture?: object): boolean {
    return hasAt(this, value, 'start', how, culture);
  }

  EndsWith(this: string, value: Sought, how?: number | boolean, culture?: object): boolean {
    return hasAt(this, value, 'end', how, culture);
  }

  IndexOf(this: string, value: Sought, startIndex?: number, count?: number, how?: number): number {
    return indexIn(partAfter(this, startIndex, count), value, 'first', how);
  }

  IndexOfBy(this: string, value: Sought, ...rest: number[]): number {
    const comparisonType = rest.pop();
    return indexIn(partAfter(this, ...rest), value, 'first', comparisonType);
  }

  LastIndexOf(
    this: string,
    value: Sought,
    startIndex?: number,
    count?: number,
    how?: number,
  ): number {
    // A search for a string, unlike one for a char, may start just after the last character.
    if (typeof value === 'string' && startIndex && startIndex > this.length) {
      checkElementIndex(startIndex, this.length, 'startIndex');
    }
    const part =
      typeof value === 'string' && startIndex === this.length
        ? partBefore(this, startIndex - 1, count && count - 1)
        : partBefore(this, startIndex, count);
    return indexIn(part, value, 'last', how);
  }

  LastIndexOfBy(this: string & StringSearchMembers, value: Sought, ...rest: number[]): number {
    const comparisonType = rest.pop();
    return this.LastIndexOf(value, rest[0], rest[1], comparisonType);
  }

  IndexOfAny(this: string, anyOf: number[] | null, startIndex?: number, count?: number): number {
    return indexOfAny(partAfter(this, startIndex, count), anyOf, 'first');
  }

  LastIndexOfAny(
    this: string,
    anyOf: number[] | null,
    startIndex?: number,
    count?: number,
  ): number {
    return indexOfAny(partBefore(this, startIndex, count), anyOf, 'last');
  }
}

// `Parse`, `ParseExact` and their `Try` forms, for each of the types.
import { checkNotNull, exception } from '../../../core/failures.ts';
import type { Reference } from '../../../core/reference.ts';
import type { RuntimeType } from '../../../core/runtime-type.ts';
import { shortName } from '../../../core/type-names.ts';
import type { FormatProvider, Value } from '../../../core/type-spec.ts';
import { invariantData } from '../../globalization/culture-data.ts';
import { addStatics } from '../../numbers/types.ts';
import { cultureDataOf } from '../date-format-info.ts';
import { DateOnly, dateOnlyPatterns, dateOnlyType } from '../date-only.ts';
import { DateTimeOffset, dateTimeOffsetType } from '../date-time-offset.ts';
import { DateTime, dateTimeType, kinds } from '../date-time.ts';
import { TimeOnly, timeOnlyPatterns, timeOnlyType } from '../time-only.ts';
import { timeSpanType } from '../time-span.ts';
import { readDate } from './read-date.ts';
import { readExactDate } from './read-exact-date.ts';
import { readExactTimeSpan, readTimeSpan } from './read-time-span.ts';
import { clockTimeOf, Failure, type Reading, styles, unrecognized } from './reading.ts';

/** Gives a value or a `Failure`. */
type Read = (text: string, ...options: never[]) => Value;

function addParsing(type: RuntimeType, name: string, textName: string, read: Read): void {
  addStatics(type, {
    [name](text: string | null, ...options: never[]): Value {
      const result = read(checkNotNull(text, textName), ...options);
      if (result instanceof Failure) throw exception(result.exceptionName, result.message);
      return result;
    },
    [`Try${name}`](text: string | null, ...options: never[]): boolean {
      const output = options.pop() as unknown as Reference;
      const result = text === null ? null : read(text, ...options);
      const succeeded = result !== null && !(result instanceof Failure);
      output.value = succeeded ? result : type.defaultValue();
      return succeeded;
    },
  });
}

interface DateKind {
  textName: string;
  /** The standard formats that mean something else than for a `DateTime`. */
  patterns?: Record<string, string | undefined>;
  /** Whether the text has something that the type has no place for. Only loose parsing asks. */
  hasOtherParts?(reading: Reading): boolean;
  create(clockTime: DateTime, reading: Reading, style: number): Value;
}

function addDateParsing(type: RuntimeType, kind: DateKind): void {
  function finish(text: string, reading: Reading | Failure, style: number): Value {
    const time = reading instanceof Failure ? reading : clockTimeOf(text, reading, style);
    if (!(time instanceof Failure)) return kind.create(time, reading as Reading, style);
    return kind.hasOtherParts ? unrecognized(text, shortName(type)) : time;
  }

  function parse(text: string, provider: FormatProvider = null, style = 0): Value {
    const reading = readDate(text, cultureDataOf(provider).dates);
    const result = finish(text, reading, style);
    if (result instanceof Failure || !kind.hasOtherParts?.(reading as Reading)) return result;
    return new Failure(
      `String '${text}' contains parts which are not specific to the ${shortName(type)}.`,
    );
  }

  function parseExact(
    text: string,
    format: string | string[] | null,
    provider: FormatProvider = null,
    style = 0,
  ): Value {
    if (Array.isArray(format)) {
      const results = format.map(each => parseExact(text, each, provider, style));
      const failure = unrecognized(text, kind.hasOtherParts && shortName(type));
      return results.find(result => !(result instanceof Failure)) ?? failure;
    }
    const given = checkNotNull(format, 'format');
    const invariant = given.length === 1 ? kind.patterns?.[given.toLowerCase()] : undefined;
    const culture = invariant ? invariantData : cultureDataOf(provider);
    const reading = readExactDate(text, invariant ?? given, culture, style);
    // These formats are in UTC, which only a `DateTimeOffset` takes note of.
    const isUtc = type === dateTimeOffsetType && ['r', 'R', 'u'].includes(given);
    return finish(text, reading, isUtc ? style | styles.assumeUniversal : style);
  }

  addParsing(type, 'Parse', kind.textName, parse);
  addParsing(type, 'ParseExact', kind.textName, parseExact);
}

const offsetOf = ({ offset }: Reading, style: number): number | undefined =>
  offset ?? (style & styles.assumeUniversal ? 0 : undefined);

export function dateTimeOf(clockTime: DateTime, reading: Reading, style: number): DateTime {
  const offset = offsetOf(reading, style);
  const wantsUtc = style & styles.adjustToUniversal;
  if (offset === undefined) {
    if (!(style & styles.assumeLocal)) return clockTime;
    return wantsUtc
      ? clockTime.ToUniversalTime()
      : DateTime.of(clockTime.dayNumber, clockTime.time, kinds.Local);
  }
  const utc = clockTime.shifted(-offset, kinds.Utc);
  return wantsUtc || (reading.isUtc && style & styles.roundtripKind) ? utc : utc.ToLocalTime();
}

addDateParsing(dateTimeType, { textName: 's', create: dateTimeOf });

addDateParsing(dateTimeOffsetType, {
  textName: 'input',
  create(clockTime, reading, style) {
    const date = DateTimeOffset.of(clockTime, offsetOf(reading, style) ?? clockTime.offset);
    return style & styles.adjustToUniversal ? date.ToUniversalTime() : date;
  },
});

addDateParsing(dateOnlyType, {
  textName: 's',
  patterns: dateOnlyPatterns,
  hasOtherParts: ({ hour, offset, isIso }) =>
    offset !== undefined || (hour !== undefined && !isIso),
  create: ({ dayNumber }) => DateOnly.of(dayNumber),
});

addDateParsing(timeOnlyType, {
  textName: 's',
  patterns: timeOnlyPatterns,
  hasOtherParts: ({ year, offset, isIso }) =>
    offset !== undefined || (year !== undefined && !isIso),
  create: ({ time }) => TimeOnly.of(time),
});

addParsing(timeSpanType, 'Parse', 'input', readTimeSpan);
addParsing(timeSpanType, 'ParseExact', 'input', readExactTimeSpan);

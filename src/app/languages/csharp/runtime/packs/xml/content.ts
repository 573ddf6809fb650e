// C# values as the text and the content of XML.
import { type XContent, XObject } from '../../../../../../engine/xml/index.ts';
import { Box } from '../../core/boxing.ts';
import { badArgument, checkNotNull } from '../../core/failures.ts';
import type { Instance } from '../../core/runtime-type.ts';
import { iterateObjects, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import type { TimeSpan } from '../../library/dates/time-span.ts';
import { invariantCulture } from '../../library/globalization/culture.ts';
import { durationText } from './durations.ts';

const isoTime = "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF";

/** As XML Schema spells it, whatever the culture. Other types give their own text. */
export function textOf(given: Value): string {
  const value = checkNotNull(given, 'value');
  if (typeof value === 'string') return value;
  if (value instanceof XObject) throw badArgument('An XObject cannot be used as a value.');
  const { runtimeType: type } = value as Instance;
  const invariant = (format?: string): string =>
    type.format(value instanceof Box ? value.value : value, format, invariantCulture);

  switch (type.spec.name) {
    case 'System.Boolean':
      return invariant().toLowerCase();
    case 'System.Single':
    case 'System.Double':
      return invariant().replace('Infinity', 'INF');
    case 'System.SByte':
    case 'System.Int16':
    case 'System.Int32':
    case 'System.Int64':
    case 'System.Decimal':
      return invariant();
    case 'System.DateTime':
      return invariant(`${isoTime}K`);
    case 'System.DateTimeOffset':
      return invariant(`${isoTime}zzz`).replace('+00:00', 'Z');
    case 'System.TimeSpan':
      return durationText(value as TimeSpan);
    default: {
      const text = (value as Instance).ToString();
      if (text === null) throw badArgument('The argument cannot be converted to a string.');
      return text;
    }
  }
}

export function contentOf(value: Value): XContent {
  if (value === null || typeof value === 'string' || value instanceof XObject) return value;
  if (!(Symbol.iterator in (value as object))) return textOf(value);
  return Array.from(iterateObjects(value as Sequence), contentOf);
}

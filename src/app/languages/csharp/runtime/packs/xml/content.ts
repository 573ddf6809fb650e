// C# values as the text and the content of XML.
import {
  XAttribute,
  type XContainer,
  type XContent,
  type XNode,
  XObject,
} from '../../../../../../engine/xml/index.ts';
import { Box } from '../../core/boxing.ts';
import { badArgument, checkNotNull, FatalError } from '../../core/failures.ts';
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

type Item = XObject | string;

function* itemsOf(value: Value): Generator<Item> {
  if (value === null) return;
  if (typeof value === 'string' || value instanceof XObject) yield value;
  else if (!(Symbol.iterator in (value as object))) yield textOf(value);
  else for (const element of iterateObjects(value as Sequence)) yield* itemsOf(element);
}

export const contentOf = (value: Value): XContent => [...itemsOf(value)];

const maxAdded = 1_000_000;

/** One item at a time, as in .NET, so a query in the content sees what has been added so far. */
function addEach(content: Value, takesAttributes: boolean, add: (item: Item) => void): void {
  let count = 0;
  for (const item of itemsOf(content)) {
    if (!takesAttributes && item instanceof XAttribute)
      throw badArgument('An attribute cannot be added to content.');
    add(item);
    if (++count <= maxAdded) continue;
    const message =
      'Add was given over 1,000,000 nodes. A query over the very element that it is added to never ends, in .NET either: end it with ToList().';
    throw Object.assign(new FatalError(message), { name: 'Query stopped' });
  }
}

export function addContent(container: XContainer, content: Value): void {
  addEach(content, container.nodeType === 'element', item => container.add(item));
}

/** Inserts before `next`, or at the end if there is none. */
export function insertContent(
  container: XContainer,
  next: XNode | undefined,
  content: Value,
): void {
  addEach(content, false, item => (next ? next.addBeforeSelf(item) : container.add(item)));
}

import { checkNotNull, exception } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';

const endsEarly = 'Format item ends prematurely.';

function malformed(offset: number, reason: string): Error {
  return exception(
    'FormatException',
    `Input string was not in a correct format. Failure to parse near offset ${offset}. ${reason}`,
  );
}

/** As much of `{index,width:format` as is there. */
const itemStart = /\{(?:(\d+) *(?:, *(-?)(?:(\d+) *)?)?)?/y;

interface Item {
  index: number;
  /** Negative to align on the left. */
  width: number;
  format: string | null;
  end: number;
}

function readItem(text: string, start: number): Item {
  itemStart.lastIndex = start;
  const [, index, sign, width] = itemStart.exec(text) as (string | undefined)[];
  const colon = itemStart.lastIndex;
  if (colon === text.length) throw malformed(colon, endsEarly);
  if (index === undefined || (sign !== undefined && width === undefined)) {
    throw malformed(colon, 'Expected an ASCII digit.');
  }
  let close = colon;
  if (text[colon] === ':') while (close < text.length && !'{}'.includes(text[close])) close++;
  if (text[close] !== '}') throw malformed(close, endsEarly);
  return {
    index: Number(index),
    width: width === undefined ? 0 : Number(sign + width),
    format: text.slice(colon + 1, close) || null,
    end: close + 1,
  };
}

/** `string.Format`. The arguments are boxed. */
export function formatComposite(
  provider: FormatProvider,
  format: string | null,
  boxedArguments: readonly Value[] | null,
): string {
  const text = checkNotNull(format, 'format');
  const values = checkNotNull(boxedArguments, 'args');
  let result = '';
  for (let position = 0; position < text.length;) {
    const char = text[position];
    if (char !== '{' && char !== '}') {
      result += char;
      position++;
    } else if (text[position + 1] === char) {
      result += char;
      position += 2;
    } else if (char === '}') {
      const unopened = 'Unexpected closing brace without a corresponding opening brace.';
      throw malformed(position + 1, position + 1 === text.length ? endsEarly : unopened);
    } else {
      const { index, width, format: itemFormat, end } = readItem(text, position);
      if (index >= values.length) {
        throw exception(
          'FormatException',
          'Index (zero based) must be greater than or equal to zero and less than the size of the argument list.',
        );
      }
      const shown = objectType.format(values[index], itemFormat, provider);
      result += width < 0 ? shown.padEnd(-width) : shown.padStart(width);
      position = end;
    }
  }
  return result;
}

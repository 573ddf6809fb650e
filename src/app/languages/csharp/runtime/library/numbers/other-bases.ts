// `Convert`'s numbers in base 2, 8, 10 and 16.
import { argumentOutOfRange, badArgument, exception, overflow } from '../../core/failures.ts';
import { type Integer, type IntegerKind, integerKinds } from './integer-kinds.ts';

const bases: Record<number, { prefix: string; digits: RegExp } | undefined> = {
  2: { prefix: '0b', digits: /^[01]*/ },
  8: { prefix: '0o', digits: /^[0-7]*/ },
  10: { prefix: '', digits: /^\d*/ },
  16: { prefix: '0x', digits: /^[\da-f]*/i },
};

function checkBase(base: number): { prefix: string; digits: RegExp } {
  const notation = bases[base];
  if (!notation) throw badArgument('Invalid Base.');
  return notation;
}

export function formatInBase(kind: IntegerKind, value: Integer, base: number): string {
  checkBase(base);
  return base === 10 ? String(value) : kind.unsigned(value).toString(base);
}

export function parseInBase(kind: IntegerKind, text: string | null, base: number): Integer {
  const notation = checkBase(base);
  if (text === null) return kind.wrap(0);
  if (text === '') {
    throw argumentOutOfRange(
      'Index was out of range. Must be non-negative and less than the size of the collection.',
    );
  }
  const isNegative = text[0] === '-';
  if (isNegative && base !== 10)
    throw badArgument('String cannot contain a minus sign if the base is not 10.');
  if (isNegative && !kind.isSigned) {
    throw overflow(
      'The string was being parsed as an unsigned number and could not have a negative sign.',
    );
  }

  const rest = text.replace(base === 16 ? /^\+?(0x)?/i : /^[+-]/, '');
  const digits = notation.digits.exec(rest)?.[0];
  if (!digits) throw exception('FormatException', 'Could not find any recognizable digits.');
  const magnitude = BigInt(notation.prefix + digits);
  const value = isNegative ? -magnitude : magnitude;

  // .NET reads 32 or 64 bits first, and only then sees whether a smaller type holds them.
  const isSigned = kind.isSigned && base === 10;
  const { int, uint, long, ulong } = integerKinds;
  const [signed, unsigned] = kind.bits === 64 ? [long, ulong] : [int, uint];
  (isSigned ? signed : unsigned).narrow(value);
  if (digits !== rest) {
    throw exception(
      'FormatException',
      'Additional non-parsable characters are at the end of the string.',
    );
  }
  if (isSigned) return kind.narrow(value);
  if (value !== kind.unsigned(value)) throw kind.overflow();
  return kind.wrap(value);
}

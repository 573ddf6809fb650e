import { syntaxErrors } from '../../diagnostics/syntax-errors.ts';
import { parseDecimal } from '../decimal-value.ts';
import type { Scanner } from './scanner.ts';

const prefixed = /0x[\da-f_]*|0b[01_]*/iy;
const plain = /(?:\d[\d_]*)?(?:\.\d[\d_]*)?(?:e[+-]?\d[\d_]*)?/iy;
const suffixes = /ul|lu|[ulfdm]/iy;

export function scanNumber(scanner: Scanner): void {
  const start = scanner.position;
  const withPrefix = scanner.match(prefixed);
  const spelling = withPrefix ?? scanner.match(plain) ?? '';
  const suffix = scanner.match(suffixes)?.toLowerCase() ?? '';
  const digits = spelling.replaceAll('_', '').toLowerCase();
  const hasRealSuffix = /[fdm]/.test(suffix);
  const isReal = hasRealSuffix || (!withPrefix && /[.e]/.test(digits));
  const isMalformed = withPrefix
    ? digits.length === 2 || isReal
    : isReal && suffix && !hasRealSuffix;
  if (isMalformed || spelling.endsWith('_')) {
    scanner.report(start, syntaxErrors.badNumber());
    scanner.add('literal', start, '', 0, 'int');
  } else if (isReal) addReal(scanner, start, digits, suffix);
  else addInteger(scanner, start, BigInt(digits), suffix);
}

function addReal(scanner: Scanner, start: number, digits: string, suffix: string): void {
  if (suffix === 'm') {
    const value = parseDecimal(digits);
    if (!value) scanner.report(start, syntaxErrors.realOutOfRange('decimal'));
    scanner.add('literal', start, '', value ?? { mantissa: 0n, scale: 0 }, 'decimal');
    return;
  }
  const type = suffix === 'f' ? 'float' : 'double';
  const value = type === 'float' ? Math.fround(Number(digits)) : Number(digits);
  if (value === Infinity) scanner.report(start, syntaxErrors.realOutOfRange(type));
  scanner.add('literal', start, '', value, type);
}

function addInteger(scanner: Scanner, start: number, value: bigint, suffix: string): void {
  const isLong = suffix.includes('l');
  const isUnsigned = suffix.includes('u');
  if (value > 0xffff_ffff_ffff_ffffn) scanner.report(start, syntaxErrors.integerTooLarge());
  if (!isLong && value <= 0xffff_ffffn) {
    scanner.add(
      'literal',
      start,
      '',
      Number(value),
      isUnsigned || value > 0x7fff_ffffn ? 'uint' : 'int',
    );
  } else {
    scanner.add(
      'literal',
      start,
      '',
      value,
      isUnsigned || value > 0x7fff_ffff_ffff_ffffn ? 'ulong' : 'long',
    );
  }
}

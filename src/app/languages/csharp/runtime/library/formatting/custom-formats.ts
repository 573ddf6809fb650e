// The formats that are a picture of the result, such as `#,##0.00;(#,##0.00)`.
import type { NumberSettings } from '../globalization/culture-data.ts';
import {
  type Digits,
  endsGroup,
  fractionPart,
  roundDigits,
  shiftPoint,
  wholePart,
} from './digits.ts';

/** The part of a format that serves positive numbers, negative ones or zero. */
interface Section {
  tokens: string[];
  /** The `0` and `#` before the decimal point, and after it. */
  whole: string;
  fraction: string;
  hasGroups: boolean;
  hasExponent: boolean;
  /** The power of ten that `%`, `‰` and commas before the point multiply by. */
  shift: number;
}

const tokenPattern = /'[^']*'?|"[^"]*"?|\\.?|[eE][+-]?0+|./gs;

const isPlaceholder = (token: string): boolean => token === '0' || token === '#';
const isExponent = (token: string): boolean => /^e./i.test(token);

function parseSection(tokens: string[]): Section {
  const section = {
    tokens,
    whole: '',
    fraction: '',
    hasGroups: false,
    hasExponent: false,
    shift: 0,
  };
  let part: 'whole' | 'fraction' = 'whole';
  let commas = 0;
  for (const token of tokens) {
    if (isPlaceholder(token)) {
      section[part] += token;
      if (part === 'whole' && commas > 0) [section.hasGroups, commas] = [true, 0];
    } else if (token === '.') part = 'fraction';
    else if (token === ',' && part === 'whole' && section.whole) commas++;
    else if (token === '%') section.shift += 2;
    else if (token === '‰') section.shift += 3;
    else if (isExponent(token)) section.hasExponent = true;
  }
  section.shift -= 3 * commas;
  return section;
}

/** A section that is missing or empty is the first. */
function parseSections(format: string): Record<'positive' | 'negative' | 'zero', Section> {
  const parts: string[][] = [[]];
  for (const token of format.match(tokenPattern) ?? []) {
    if (token === ';') parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  const positive = parseSection(parts[0]);
  const sectionAt = (index: number): Section =>
    parts[index]?.length ? parseSection(parts[index]) : positive;
  return { positive, negative: sectionAt(1), zero: sectionAt(2) };
}

function roundToFit(exact: Digits, { whole, fraction, hasExponent, shift }: Section): Digits {
  const number = shiftPoint(exact, shift);
  return roundDigits(number, (hasExponent ? whole.length : number.point) + fraction.length, 'away');
}

function exponentText(token: string, exponent: number, settings: NumberSettings): string {
  const sign = exponent < 0 ? settings.NegativeSign : token[1] === '+' ? settings.PositiveSign : '';
  const width = Math.min(token.length - token.indexOf('0'), 10);
  return token[0] + sign + String(Math.abs(exponent)).padStart(width, '0');
}

function literalText(token: string, settings: NumberSettings): string {
  if (token === ',') return '';
  if (token === '%') return settings.PercentSymbol;
  if (token === '‰') return settings.PerMilleSymbol;
  if (token[0] === "'" || token[0] === '"') return token.replaceAll(token[0], '');
  return token[0] === '\\' ? token.slice(1) : token;
}

function fillSection(number: Digits, section: Section, settings: NumberSettings): string {
  const shown = section.hasExponent ? { ...number, point: section.whole.length } : number;
  const whole = wholePart(shown).padStart(section.whole.replace(/^#+/, '').length, '0');
  const fraction = fractionPart(shown).padEnd(section.fraction.lastIndexOf('0') + 1, '0');

  let text = '';
  let wholeWritten = 0;
  /** The first placeholder also takes all the digits that have none. */
  const writeWholeDigits = (leaving: number): void => {
    while (whole.length - wholeWritten > leaving) {
      text += whole[wholeWritten++];
      if (section.hasGroups && endsGroup(whole.length - wholeWritten, settings.NumberGroupSizes)) {
        text += settings.NumberGroupSeparator;
      }
    }
  };

  let placeholdersLeft = section.whole.length;
  let fractionWritten = 0;
  let needsPoint = fraction !== '' && section.fraction !== '';
  let needsExponent = section.hasExponent;
  for (const token of section.tokens) {
    if (isPlaceholder(token)) {
      if (placeholdersLeft > 0) writeWholeDigits(--placeholdersLeft);
      else text += fraction[fractionWritten++] ?? '';
    } else if (token === '.') {
      writeWholeDigits(0);
      if (needsPoint) text += settings.NumberDecimalSeparator;
      needsPoint = false;
    } else if (needsExponent && isExponent(token)) {
      text += exponentText(token, number.digits ? number.point - shown.point : 0, settings);
      needsExponent = false;
    } else {
      text += literalText(token, settings);
    }
  }
  return text;
}

export function formatCustom(exact: Digits, format: string, settings: NumberSettings): string {
  const { positive, negative, zero } = parseSections(format);
  const bySign = exact.isNegative ? negative : positive;
  const number = roundToFit(exact, bySign);
  const section = number.digits ? bySign : zero;
  const text = fillSection(number, section, settings);
  const isSigned = number.isNegative && section === positive && (text !== '' || number.point !== 0);
  return isSigned ? settings.NegativeSign + text : text;
}

// What a column of numbers means, judged by its name. It decides which summaries are shown.
import type { TableColumn } from './layout.ts';
import type { Numeric } from './numbers.ts';

/**
 * - `amount`: both a total and an average make sense.
 * - `measure`: such as an age. Only the average does.
 * - `statistic`: an average or an extreme already. Neither does.
 * - `label`: such as an id or a year. It is no quantity at all.
 */
export type ColumnMeaning = 'amount' | 'measure' | 'statistic' | 'label';

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** These count only as the last word of a name. */
const labelWords = wordSet(`id ids key code zip postcode phone isbn sku no number index idx rank
  position version status type category department dept year yr decade century month day weekday
  quarter born died timestamp lat latitude lon lng longitude`);
const statisticWords = wordSet(`average avg mean median min minimum max maximum highest lowest best
  worst oldest youngest`);
const totalWords = wordSet('total sum count');
const measureWords = wordSet(`age ages rating ratings stars score scores grade grades gpa level
  percent percentage pct rate ratio temperature height speed`);
/** A column with one of these words is not taken for years, whatever its values. */
const amountWords = wordSet(`amount balance budget cost pay price quantity qty revenue salary sales
  size`);

export function meaningOf({ name, role }: TableColumn, numbers: Numeric[]): ColumnMeaning {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/\P{L}+/u)
    .filter(Boolean);
  const hasAny = (set: Set<string>): boolean => words.some(word => set.has(word));
  // `salesPerYear` is not a year.
  const hasPer = words.includes('per');

  if (role !== undefined || (labelWords.has(words.at(-1) ?? '') && !hasPer)) return 'label';
  if (hasAny(statisticWords)) return 'statistic';
  if (hasAny(totalWords)) return 'amount';
  if (hasAny(measureWords) || words.join(' ').includes('unit price')) return 'measure';
  if (hasPer || hasAny(amountWords)) return 'amount';
  const isLabel = words[0] === 'id' || words[0] === 'year' || numbers.every(isLikelyYear);
  return isLabel ? 'label' : 'amount';
}

function isLikelyYear(value: Numeric): boolean {
  const number = Number(value);
  return Number.isInteger(number) && number >= 1800 && number <= 2100;
}

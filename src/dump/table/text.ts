const countFormat = new Intl.NumberFormat('en');

export function formatCount(count: number): string {
  return countFormat.format(count);
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

const looksLikeOtherValue =
  /^(?:[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+|n)?|Infinity)|NaN|true|false|null|undefined|\d{4}-\d\d-\d\d(?: [\d:.]+)?)$/;
const hasInvisibleCharacters = /^\s|\s$|[^\P{Cc}\n\t]|^\p{Cf}+$/u;

/** Text goes without quotes, unless it could then be taken for something else. */
export function needsQuotes(text: string): boolean {
  if (text === '' || hasInvisibleCharacters.test(text) || /^".*"$/s.test(text)) return true;
  return text.length < 400 && looksLikeOtherValue.test(text);
}

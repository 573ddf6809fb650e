// .NET matches UTF-16 code units and knows Unicode's categories. JavaScript has those only in a mode
// that matches whole code points, so each category is spelled out as ranges.
import { toLower } from '../text/casing.ts';

export const escapeChar = (char: string): string =>
  /[A-Za-z]/.test(char) ? char : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

function charsBetween(start: number, end: number): string {
  let text = '';
  for (let code = start; code < end; code++) text += String.fromCharCode(code);
  return text;
}

let allChars: string[] | undefined;

function findInAllChars(pattern: RegExp): string[] {
  // Parted so that no surrogates form a pair.
  allChars ??= [charsBetween(0, 0xdc00), charsBetween(0xdc00, 0x10000)];
  return allChars.flatMap(text => text.match(pattern) ?? []);
}

const knownRanges = new Map<string, string>();

/** The inside of a character class, given that of one in JavaScript's Unicode mode. */
export function rangesOf(members: string, isNegated = false): string {
  const source = `[${isNegated ? '^' : ''}${members}]+`;
  let ranges = knownRanges.get(source);
  if (ranges === undefined) {
    const runs = findInAllChars(new RegExp(source, 'gu'));
    ranges = runs.map(run => `${escapeChar(run[0])}-${escapeChar(run.slice(-1))}`).join('');
    knownRanges.set(source, ranges);
  }
  return ranges;
}

export const shorthands: Record<string, string> = {
  d: String.raw`\p{Nd}`,
  s: String.raw`\p{White_Space}`,
  w: String.raw`\p{L}\p{Mn}\p{Nd}\p{Pc}`,
};

export function wordBoundary(isNegated: boolean): string {
  const word = `[${rangesOf(shorthands.w)}\\u200c\\u200d]`;
  const [afterWord, afterOther] = isNegated ? '=!' : '!=';
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}

const caseGroupsByCulture = new Map<string, Map<string, string[]>>();

/** The characters that share each lower case. */
function caseGroups(culture: string): Map<string, string[]> {
  let groups = caseGroupsByCulture.get(culture);
  if (groups) return groups;
  caseGroupsByCulture.set(culture, (groups = new Map()));
  for (const char of findInAllChars(/\p{Changes_When_Casemapped}/gu)) {
    const lower = toLower(char, culture);
    groups.set(lower, [...(groups.get(lower) ?? []), char]);
  }
  return groups;
}

export const allCasesOf = (char: string, culture: string): string =>
  (caseGroups(culture).get(toLower(char, culture)) ?? [char]).map(escapeChar).join('');

export function withAllCases(ranges: string, culture: string): string {
  const member = new RegExp(`[${ranges}]`);
  const groups = [...caseGroups(culture).values()].filter(group => member.test(group.join('')));
  return ranges + groups.flat().map(escapeChar).join('');
}

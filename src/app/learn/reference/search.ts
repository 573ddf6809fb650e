import { fullName, type Operator } from './operator.ts';
import { otherNames, topics } from './topics.ts';

export interface Match {
  operator: Operator;
  /** The name from elsewhere that was searched for. */
  otherName?: string;
}

/** So that `GROUP BY`, `.GroupBy()` and `group_by` are all `groupBy`. */
const squash = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** The operators under their topics. One that no topic names comes under the last. */
export function byTopic(operators: Operator[]): { title: string; operators: Operator[] }[] {
  const unplaced = new Set(operators);
  const groups = Object.entries(topics).map(([title, names]) => ({
    title,
    operators: names
      .split(' ')
      .flatMap(name => operators.filter(one => one.id === name && unplaced.delete(one))),
  }));
  groups.at(-1)?.operators.push(...unplaced);
  return groups;
}

function namesOf(operator: Operator): string[] {
  return [operator.name, fullName(operator), operator.async?.name ?? operator.name].map(squash);
}

/** The operators that have exactly this name, here or else elsewhere. */
function named(operators: Operator[], wanted: string): Match[] {
  const here = operators.filter(operator => namesOf(operator).includes(wanted));
  const elsewhere = operators.flatMap(operator => {
    const otherName = otherNames[operator.id]?.find(name => squash(name) === wanted);
    return otherName ? [{ operator, otherName }] : [];
  });
  return [...here.map(operator => ({ operator })), ...elsewhere];
}

/** The operators with a name that is being typed. */
function partlyNamed(operators: Operator[], wanted: string): Match[] {
  const where = (test: (name: string) => boolean): Match[] =>
    operators.filter(operator => test(squash(operator.name))).map(operator => ({ operator }));
  const qualified = operators.filter(operator => squash(fullName(operator)).startsWith(wanted));
  const elsewhere = operators.flatMap(operator => {
    const otherName = otherNames[operator.id]?.find(name => squash(name).startsWith(wanted));
    return otherName ? [{ operator, otherName }] : [];
  });
  return [
    ...where(name => name.startsWith(wanted)),
    ...qualified.map(operator => ({ operator })),
    ...elsewhere,
    ...where(name => name.includes(wanted)),
  ];
}

function described(operators: Operator[], words: string[]): Match[] {
  const patterns = words.map(word => new RegExp(`\\b${word}`, 'i'));
  return operators
    .filter(({ overloads }) => {
      const text = overloads.map(({ description }) => description).join(' ');
      return patterns.every(pattern => pattern.test(text));
    })
    .map(operator => ({ operator }));
}

const maxPhraseWords = 3;

/** The runs of words in a piece of code, such as `SELECT TOP 10`, the longest first. */
function phrasesOf(words: string[]): string[] {
  const phrases: string[] = [];
  for (let length = maxPhraseWords; length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++)
      phrases.push(words.slice(start, start + length).join(''));
  }
  return phrases;
}

/** The operators that fit a search, best first. */
export function searchOperators(operators: Operator[], search: string): Match[] {
  const words = search.toLowerCase().match(/[a-z\d]+/g);
  if (!words) return [];
  const wanted = words.join('');

  const exact = named(operators, wanted);
  const within = exact.length > 0 ? [] : phrasesOf(words).flatMap(one => named(operators, one));
  // Plain words are best looked for in descriptions, and a piece of code by the names in it.
  const isCode = /[.(_*]|[A-Z]{2}/.test(search);
  const byDescription = isCode && exact.length > 0 ? [] : described(operators, words);
  const matches = [
    ...exact,
    ...partlyNamed(operators, wanted),
    ...(isCode ? [...within, ...byDescription] : [...byDescription, ...within]),
  ];

  const listed = new Set<Operator>();
  return matches.filter(({ operator }) => !listed.has(operator) && listed.add(operator));
}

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
      .flatMap(name => operators.filter(one => one.name === name && unplaced.delete(one))),
  }));
  groups.at(-1)?.operators.push(...unplaced);
  return groups;
}

/** The operators that fit a search, best first: by name, by a name from elsewhere, by description. */
export function searchOperators(operators: Operator[], search: string): Match[] {
  const wanted = squash(search);
  const words = search.toLowerCase().match(/[a-z\d]+/g);
  if (!words) return [];

  const ranked = operators.map(operator => {
    const names = [operator.name, fullName(operator)].map(squash);
    const others = otherNames[operator.name] ?? [];
    const exactOther = others.find(name => squash(name) === wanted);
    const partOther = others.find(name => squash(name).startsWith(wanted));
    const text = operator.overloads.map(({ description }) => description.toLowerCase()).join(' ');
    const rank = [
      names.includes(wanted) || squash(operator.async?.name ?? '') === wanted,
      exactOther !== undefined,
      names.some(name => name.startsWith(wanted)),
      partOther !== undefined,
      names[0].includes(wanted),
      words.every(word => new RegExp(`\\b${word}`).test(text)),
    ].indexOf(true);
    const otherName = names[0].includes(wanted) ? undefined : (exactOther ?? partOther);
    return { rank, match: { operator, otherName } };
  });
  return ranked
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ match }) => match);
}

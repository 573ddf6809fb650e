/** Stands for a line break until a statement is finished, since a name may hold a real one. */
export const lineBreak = '\0';

/** What fits in the SQL tab beside the editor. */
const width = 60;

export const quote = (name: string): string =>
  `"${name.replaceAll('"', '""').replaceAll(lineBreak, '')}"`;

export const indent = (text: string): string => text.replaceAll(lineBreak, `${lineBreak}  `);

export const block = (text: string): string => `(${indent(lineBreak + text)}${lineBreak})`;

export const fits = (text: string): boolean => text.length <= width && !text.includes(lineBreak);

/** A keyword and its list: on one line if that fits, else one line for each item. */
export function listClause(keyword: string, items: string[]): string {
  const line = `${keyword} ${items.join(', ')}`;
  if (items.length === 1 || fits(line)) return line;
  return keyword + indent(lineBreak + items.join(`,${lineBreak}`));
}

export function argumentList(items: string[]): string {
  const line = `(${items.join(', ')})`;
  return line.includes(lineBreak) || fits(line) ? line : block(items.join(`,${lineBreak}`));
}

export function conditionClause(keyword: string, tests: string[]): string {
  const line = `${keyword} ${tests.join(' AND ')}`;
  if (tests.length === 1 || fits(line)) return line;
  return `${keyword} ${indent(tests.join(`${lineBreak}AND `))}`;
}

/** `wanted`, with a number after it if it is taken. SQLite ignores the case of names. */
export function freeName(wanted: string, taken: Iterable<string>): string {
  const used = new Set(Array.from(taken, name => name.toLowerCase()));
  let name = wanted;
  for (let number = 2; used.has(name.toLowerCase()); number++) name = `${wanted}${number}`;
  return name;
}

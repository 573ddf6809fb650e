import { AsyncEnumerable } from '../../../../engine/index.ts';
import { operatorNames } from './extension-methods.ts';

type Rule = [pattern: RegExp, hint: (name: string) => string | undefined];

const camelCase = (name: string): string => name[0].toLowerCase() + name.slice(1);

const linqNames: Record<string, string> = {
  map: 'select',
  filter: 'where',
  flatMap: 'selectMany',
  reduce: 'aggregate',
  some: 'any',
  every: 'all',
  find: 'firstOrDefault',
  includes: 'contains',
  sort: 'orderBy',
  slice: 'skip and take',
};

/** A text has LINQ's `contains` too, but that looks for one character, and so finds no word. */
const textMethods: Record<string, string> = {
  Contains: 'Write includes to search a text, and contains to search a sequence.',
  ToLower: 'Write toLowerCase.',
  ToUpper: 'Write toUpperCase.',
  StartsWith: 'Write startsWith.',
  EndsWith: 'Write endsWith.',
};

function hintForMethod(name: string): string | undefined {
  if (Object.hasOwn(textMethods, name)) return textMethods[name];
  const lower = camelCase(name);
  if (lower !== name && (lower === 'dump' || operatorNames.includes(lower))) {
    return `Methods start with a small letter here: write ${lower}.`;
  }
  if (name.startsWith('thenBy')) return `${name} comes right after orderBy or another thenBy.`;
  if (name === 'chart' || name === 'asParallel') {
    return `${name} needs a sequence in memory. On a database query, call asEnumerable() first; on an async one, await toArrayAsync().`;
  }
  if (name === 'index') return 'Arrays have no index(): write from(array).index().';
  if (Object.hasOwn(linqNames, name)) {
    return `${name} is a method of arrays. On a query, LINQ has ${linqNames[name]}.`;
  }
  if (operatorNames.includes(name)) {
    const hint = `${name} is called on a sequence. Dump the value before it to see what it is.`;
    return `${name}Async` in AsyncEnumerable.prototype
      ? `${hint} On an async or parallel query, await ${name}Async instead.`
      : hint;
  }
  return undefined;
}

/** WebKit words this differently from Chromium and Firefox. */
const unknownName = (names: string): RegExp =>
  new RegExp(`^(?:${names}) is not defined|^Can't find variable: (?:${names})$`);

const nullAccess = new RegExp(
  [
    // Chromium
    /^Cannot (?:read|set) properties of (?:undefined|null)|^Cannot destructure /,
    // WebKit
    /^(?:undefined|null) is not an object|cannot be destructured$/,
    // Firefox
    /^can't access property |is (?:undefined|null)$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const rules: Rule[] = [
  [
    /^X\w+\.load is not a function/,
    () => 'Use parse on a text, or add the file in the Data panel.',
  ],
  [
    /Parameter 'outerKeySelector'/,
    () =>
      "On a query, join is LINQ's, and needs a key selector for each side. To make a text, write toArray().join(', ').",
  ],
  [/\.(\w+) is not a function/, hintForMethod],
  [unknownName('Console'), () => 'Write console.log(…), or dump the value.'],
  [
    unknownName('window|document|alert|localStorage|sessionStorage'),
    () => 'A snippet runs in a worker, with no page and no storage. Show values with dump().',
  ],
  [
    unknownName('require|process'),
    () =>
      'A snippet runs in your browser, not in Node. The LINQ engine is there without an import.',
  ],
  [
    nullAccess,
    () =>
      "This is C#'s NullReferenceException. An …OrDefault operator or the missing side of an outer join gives undefined: check for it, or use ?. and ??.",
  ],
  [
    /Maximum call stack|too much recursion/,
    () => 'A function keeps calling itself, or a query is defined in terms of itself.',
  ],
];

/** Advice for common mistakes, chosen by the message of the browser's own error. */
export function hintFor({ message }: Error): string | undefined {
  for (const [pattern, hint] of rules) {
    const match = pattern.exec(message);
    if (match) return hint(match[1]);
  }
  return undefined;
}

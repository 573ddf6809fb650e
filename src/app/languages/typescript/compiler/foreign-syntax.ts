// Syntax from C# and SQL, for which a TypeScript parser can only say which token it did not expect.
import jsTokens from 'js-tokens';
import type { QueryError } from '../query/syntax.ts';

const typePattern = String.raw`(?:int|long|float|double|decimal|bool|char|string|[A-Z]\w*(?:<[\w<>, [\]]{1,80}>)?)(?:\[\]|\?)?`;
const lineStart = String.raw`(?<=^[ \t]{0,80})`;

/** Tried only on code that has an error. Of several on one line, the first here is reported. */
const forms: [pattern: RegExp, message: string][] = [
  [
    /\busing [A-Z][\w.]*;/gm,
    'A snippet needs no `using`: the operators are already there. Remove this line.',
  ],
  [/\bforeach ?\(\S{1,80} \w+ in\b/gm, 'C#’s `foreach` is written `for (const x of xs)` here.'],
  [
    /\{ ?get; ?(?:set;|init;|\})/gm,
    'A property is written `age: number` here, with no `{ get; set; }`.',
  ],
  [
    /\bnew ?(?:\w*\[\]|List<[\w<>, ]{1,80}>(?:\(\))?)\s*\{/gm,
    'A list or an array is written in square brackets here: `const xs = [1, 2, 3]`.',
  ],
  [
    new RegExp(String.raw`${lineStart}\w+\[\] \w+ ?=\s*\{`, 'gm'),
    'An array is written in square brackets here: `const xs = [1, 2, 3]`.',
  ],
  [
    new RegExp(String.raw`(?:${lineStart}|(?<=\bfor ?\())${typePattern} \w+ ?[=;]`, 'gm'),
    'A variable starts with `const` or `let` here, and its type is inferred: `let total = 0`.',
  ],
  [
    new RegExp(
      String.raw`${lineStart}(?:(?:public|private|static) ){0,3}(?:void|${typePattern}) \w+\([^()\n]*\)\s*(?:\{|=>)`,
      'gm',
    ),
    'A function is written `function twice(n: number) { … }` here, with each type after its name.',
  ],
  [
    /\bnew\s*\{/gm,
    'Outside query syntax, an object is written without `new`, and each member is named: `m => ({ name: m.name })`.',
  ],
  [
    /\(\{(?:[^,(){}[<]{1,80},){0,8}\s*\w+\.\w+\s*[,}]/gm,
    'Outside query syntax, each member of an object is named: `m => ({ name: m.name })`.',
  ],
  [
    /\bnew [A-Z]\w*(?:\(\))?\s*\{\s*\w+ ?=(?!=)/gm,
    'There are no object initializers here. Write a plain object: `{ name: "Ann", age: 20 }`.',
  ],
  [
    /=> ?\{\s*\w+: \w+\.[^;{}]{1,200}?,\s*\w+:/gm,
    'After `=>`, a brace starts a block of statements. Put the object in parentheses: `m => ({ … })`.',
  ],
  [
    /(?<![\w$])\$@?"/gm,
    'Text with values in it stands between backticks here, with `${value}` for each value.',
  ],
  [
    /(?<!\w ?)\((?:int|long|float|double|decimal)\) ?\w/gm,
    'There is one type of number here, so it needs no cast. `Math.trunc(x)` drops the fraction.',
  ],
  [
    /(?<![\w$.])\d+(?:\.\d+)?[mfdl]\b/gim,
    'There is one type of number here, so a number takes no letter after it.',
  ],
  [
    /(?<![\w$.])\d+\.[a-z]{2}/gim,
    'This dot is read as a decimal point. Put the number in parentheses: `(5).dump()`.',
  ],
  [/(?<=[\w)"] )(?:and|or)(?= (?!of |in )[\w"!])/gm, 'Write `&&` for “and”, and `||` for “or”.'],
  [
    /(?<=[\w)] )(?<!: (?:asserts )?\w+ )is (?:not )?null\b/gm,
    'Write `x == null` or `x != null`, which cover `undefined` too.',
  ],
  [/\b(?:From|FROM) \w+ (?:in|In|IN)\b/gm, 'Query keywords are in lower case: `from x in xs`.'],
  [
    /\bfrom [([{][\w, ]{1,80}[)\]}] in (?=.*\s+(?:where|select|let|orderby|group|join) )/gm,
    'A range variable is one name, as in C#. Name its parts with `let`: `from p in pairs let a = p[0]`.',
  ],
  [
    new RegExp(String.raw`${lineStart}select [\w*][\w*., ]{0,200}?\sfrom \w`, 'gim'),
    'Unlike SQL, a query starts with `from` and ends with `select`: `from s in students select s.name`.',
  ],
];

const prose = /Comment$|Template|^(?:String|RegularExpression)Literal$/;

/** The code at the same offsets, with nothing left of its texts and comments but their quotes. */
function withoutProse(code: string): string {
  return Array.from(jsTokens(code), ({ type, value }) =>
    prose.test(type) ? value.replace(/[^\n"]/g, '·') : value,
  ).join('');
}

export const lineStartAt = (code: string, offset: number): number =>
  code.slice(0, offset).lastIndexOf('\n') + 1;

/** What to write instead, at most once for a line, in the order of the code. */
export function findForeignSyntax(code: string): QueryError[] {
  const bare = withoutProse(code);
  const byLine = new Map<number, QueryError>();
  for (const [pattern, message] of forms) {
    for (const { index: start, 0: text } of bare.matchAll(pattern)) {
      const line = lineStartAt(bare, start);
      if (!byLine.has(line)) byLine.set(line, { message, start, end: start + text.length });
    }
  }
  return [...byLine.values()].sort((a, b) => a.start - b.start);
}

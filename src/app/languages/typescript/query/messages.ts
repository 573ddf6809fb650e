import { clauseKeywords } from './words.ts';

const examples: Record<string, string> = {
  in: 'the sequence to read, as in `from s in students`',
  '=': 'a value, as in `let total = price * quantity`',
  where: 'a condition, as in `where s.age > 18`',
  select: 'the value to give for each element, as in `select s.name`',
  orderby: 'a key to sort by, as in `orderby s.name`',
  ',': 'another key to sort by, as in `orderby s.name, s.age`',
  group: 'what to put in the groups, as in `group s by s.age`',
  by: 'the key to group by, as in `group s by s.age`',
  on: 'a key of the outer sequence, as in `on s.standardId equals t.id`',
  equals: 'a key of the joined sequence, as in `on s.standardId equals t.id`',
};

const forms: Record<string, string> = {
  from: 'from x in sequence',
  let: 'let name = value',
  join: 'join y in sequence on x.key equals y.key',
  group: 'group element by key',
  into: 'into name',
};

const outerJoin =
  'There is no clause for an outer join. Write `join y in ys on … into g from y in g.defaultIfEmpty()`, or call `leftJoin` or `rightJoin`.';

const sqlAndMethodNames: Record<string, string> = {
  order: 'Write `orderby` as one word.',
  groupby: 'A grouping is written `group element by key`.',
  thenby: 'Put further keys in the same `orderby`, as in `orderby s.name, s.age`.',
  desc: 'Write `descending` in full.',
  asc: 'Write `ascending` in full, or leave it out.',
  and: 'Join conditions with `&&`.',
  or: 'Join conditions with `||`.',
  left: outerJoin,
  right: outerJoin,
  inner: 'Leave out `inner`: a plain `join` is an inner join.',
  having: 'To filter groups, name them and use `where`: `group s by s.age into g where …`.',
  into: '`into` can only follow `select`, `group … by` or `join`.',
  ';': 'A query is one expression: remove this `;` between its clauses.',
};

export const messages = {
  missingEnd: (variable: string): string =>
    `A query must end with \`select\` or \`group … by\`. To keep each element, add \`select ${variable}\`.`,

  missingExpression: (after: string): string =>
    `\`${after}\` must be followed by ${examples[after] ?? 'an expression'}.`,

  unfinished: (last: string): string => `The expression is unfinished after \`${last}\`.`,

  missingWord: (word: string, clause: string): string =>
    `Expected \`${word}\` here. The clause is written \`${forms[clause]}\`.`,

  missingName: (clause: string): string =>
    `Expected a name here. The clause is written \`${forms[clause]}\`.`,

  reservedName: (name: string): string =>
    `\`${name}\` is a reserved word, so it cannot name a range variable.`,

  ofForIn: 'A query reads a sequence with `in`, not `of`: `from x in sequence`.',

  csharpType: (type: string): string =>
    `TypeScript has no type \`${type}\`. Leave the type out: it is inferred from the sequence.`,

  notAClause(text: string): string {
    const lower = text.toLowerCase();
    if (Object.hasOwn(sqlAndMethodNames, lower)) return sqlAndMethodNames[lower];
    if (clauseKeywords.some(clause => clause === lower)) {
      return `Query keywords are in lower case: write \`${lower}\`.`;
    }
    return `Expected a clause here: ${clauseKeywords.map(clause => `\`${clause}\``).join(', ')}.`;
  },

  clauseAfterEnd: (clause: string, end: string): string =>
    `\`${end}\` ends a query, so \`${clause}\` cannot follow it. Move it up, or go on with \`into\`: \`${end} … into x ${clause} …\`.`,

  operatorForEquals: (operator: string): string =>
    `A join compares its keys with \`equals\`, not \`${operator}\`: each side is a key of one sequence, to be looked up. Several keys go in an object on each side. For any other test, use a second \`from\` and a \`where\`.`,

  swappedKeys: (inner: string): string =>
    `The keys are on the wrong sides of \`equals\`. Swap them: the key of the joined sequence, \`${inner}\`, goes on the right.`,

  innerOnLeft: (name: string): string =>
    `\`${name}\` is not in scope on the left of \`equals\`. The left key comes from the variables before the join; \`${name}\` belongs on the right.`,

  outerOnRight: (name: string, inner: string): string =>
    `\`${name}\` is not in scope on the right of \`equals\`. The right key comes from \`${inner}\` alone; \`${name}\` belongs on the left.`,

  variableInJoinSource: (name: string): string =>
    `The sequence of a join is read once, so it cannot depend on \`${name}\`. Use a second \`from\` for that.`,

  hiddenByInto: (name: string, into: string): string =>
    `\`${name}\` is out of scope after \`into ${into}\`: the query starts afresh from \`${into}\`. Carry what you need into it, or use \`let\`, which keeps the earlier variables.`,

  hiddenByJoinInto: (name: string, into: string): string =>
    `\`${name}\` is out of scope after \`into ${into}\`: its matches are gathered in \`${into}\`. To go through them, add \`from ${name} in ${into}\`.`,

  severalSelected:
    '`select` takes one value, so the query ended at the comma. Put several in an object: `select { s.name, s.age }`.',

  duplicateVariable: (name: string): string =>
    `This query already has a variable called \`${name}\`. Choose another name.`,

  unnamedMember:
    'This value needs a name, as in `total: g.count()`. Only a variable or a property, like `s.age`, names itself.',

  duplicateMember: (name: string): string =>
    `Two members would be called \`${name}\`. Give one of them another name, as in \`other: x.${name}\`.`,

  tooDeep: (limit: number): string =>
    `This query is nested too deeply: the limit is ${limit} levels of queries and brackets. Move the inner parts into variables.`,

  tooLarge: (limit: number): string =>
    `This query is too large: its translation passes the limit of ${limit.toLocaleString('en')} characters. Split it with \`select … into\`.`,
};

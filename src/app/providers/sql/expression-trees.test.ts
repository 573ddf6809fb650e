// Trees built by hand, with no compiler, as the front end of a statically typed language makes them.
import { expect, test } from 'vitest';
import { positionOf } from '../../program/error-position.ts';
import type {
  ArithmeticOperator,
  Expression,
  NumberType,
  ValueReader,
} from '../../program/expression.ts';
import { type Operation, queryOperatorNames } from '../../program/operations.ts';
import { attachClosure } from '../closure.ts';
import { company } from './testing/company.ts';
import { createLab } from './testing/lab.ts';
import type { Queryable } from './types.ts';

const lab = createLab(company);
const { people, teams } = lab.db as unknown as Record<string, Queryable<unknown>>;

const constant = (value: string | number | null): Expression => ({ kind: 'constant', value });
const call = (operation: Operation, ...args: Expression[]): Expression => ({
  kind: 'call',
  operation,
  args,
});
const field = (name: string, row = 'p'): Expression => ({
  kind: 'member',
  object: { kind: 'variable', name: row },
  key: constant(name),
});
const arithmetic = (
  type: NumberType,
  left: Expression,
  operator: ArithmeticOperator,
  right: number,
): Expression => ({ kind: 'arithmetic', type, left, operator, right: constant(right) });

/** A function of `p` that is nothing but its tree. */
function lambda(body: Expression, ...readers: ValueReader[]): () => never {
  const fn = () => expect.unreachable('a lambda is translated, not called');
  const root: Expression = { kind: 'lambda', parameters: ['p'], body };
  attachClosure(fn, () => ({ index: 0, text: '', variables: [], expression: { root, readers } }));
  return fn;
}

const forEachPerson = (body: Expression) =>
  people
    .orderBy(lambda(field('id')))
    .select(lambda(body))
    .toArray();

// The people are Ada (36, team 1), Bo (17, team 1), Cy (52, team 2) and Di (29, no team).
test.each<[string, Expression, unknown[]]>([
  ['integer division', arithmetic('integer', field('age'), 'divide', -8), [-4, -2, -6, -3]],
  ['real division', arithmetic('real', field('age'), 'divide', 8), [4.5, 2.125, 6.5, 3.625]],
  ['division by a long', arithmetic('integer', field('age'), 'divide', 2 ** 40), [0, 0, 0, 0]],
  [
    'decimal product',
    arithmetic('decimal', field('age'), 'multiply', 1.1),
    [39.6, 18.7, 57.2, 31.9],
  ],
  [
    'decimal difference',
    arithmetic('decimal', field('age'), 'subtract', 16.99),
    [19.01, 0.01, 35.01, 12.01],
  ],
  ['decimal remainder', arithmetic('decimal', field('id'), 'remainder', 0.1), [0, 0, 0, 0]],
  ['decimal quotient', arithmetic('decimal', constant(0.3), 'divide', 0.1), [3, 3, 3, 3]],
  ['null in a sum', arithmetic('integer', field('teamId'), 'add', 1), [2, 2, 3, null]],
  [
    'null in a comparison',
    {
      kind: 'comparison',
      operator: 'less',
      type: 'integer',
      left: field('teamId'),
      right: constant(2),
    },
    [true, true, false, false],
  ],
  [
    'a cast',
    call('number.toInteger', arithmetic('real', field('age'), 'divide', 10)),
    [3, 1, 5, 2],
  ],
  [
    'text functions',
    call('text.replaceAll', call('text.upperCase', field('name')), constant('A'), constant('$&')),
    ['$&D$&', 'BO', 'CY', 'DI'],
  ],
])('%s', (_name, body, answers) => expect(forEachPerson(body)).toEqual(answers));

test('a captured value is a parameter, read each time that the query runs', () => {
  let min = 30;
  const right: Expression = { kind: 'captured', reader: 0, name: 'min' };
  const query = people.where(
    lambda(
      { kind: 'comparison', operator: 'greater', type: 'integer', left: field('age'), right },
      () => min,
    ),
  );
  expect(query.count()).toBe(2);
  min = 50;
  expect(query.count()).toBe(1);
  expect(lab.statements.at(-1)!.parameters).toEqual({ '@min': 50 });
});

test('date functions', () => {
  const days = lab.table([new Date(2025, 0, 31, 23)]) as unknown as Queryable<Date>;
  const items = (['date.month', 'date.monthIndex', 'date.day'] as const).map(operation =>
    call(operation, { kind: 'variable', name: 'p' }),
  );
  expect(days.select(lambda({ kind: 'tuple', items })).toArray()).toEqual([[1, 0, 31]]);
});

const allPeople: Expression = { kind: 'captured', reader: 0, name: 'people' };

test('a nested query in a new object is part of the one statement', () => {
  const isMember: Expression = {
    kind: 'lambda',
    parameters: ['q'],
    body: { kind: 'equality', rule: 'structural', left: field('teamId', 'q'), right: field('id') },
  };
  const summary: Expression = {
    kind: 'object',
    members: [
      { kind: 'field', key: constant('Team'), value: field('name') },
      { kind: 'field', key: constant('Size'), value: call('sequence.count', allPeople, isMember) },
    ],
  };
  const before = lab.statements.length;
  expect(
    teams
      .orderBy(lambda(field('id')))
      .select(lambda(summary, () => people))
      .toArray(),
  ).toEqual([
    { Team: 'Red', Size: 2 },
    { Team: 'Blue', Size: 1 },
    { Team: 'Empty', Size: 0 },
  ]);
  expect(lab.statements).toHaveLength(before + 1);
});

test('an untranslatable node is an error with its text and place, if it is reached', () => {
  const position = { line: 3, column: 9 };
  const node: Expression = {
    kind: 'untranslatable',
    text: 'IsPrime(p.Age)',
    reason: 'it is a method',
    position,
  };
  expect(() => forEachPerson(node)).toThrow(
    expect.toSatisfy(
      (error: Error) =>
        error.message.startsWith(
          '`IsPrime(p.Age)` could not be translated to SQL: it is a method.',
        ) && positionOf(error) === position,
    ),
  );
  const skipped: Expression = {
    kind: 'logical',
    operator: 'coalesce',
    left: field('id'),
    right: node,
  };
  expect(forEachPerson(skipped)).toEqual([1, 2, 3, 4]);
});

test('every query operator that a tree can name has a translation', () => {
  const lacking = queryOperatorNames.filter(name => {
    try {
      teams.select(lambda(call(`sequence.${name}`, allPeople), () => people)).toSql();
      return false;
    } catch (error) {
      // Most of them fail for lack of arguments.
      return String(error).includes('no counterpart');
    }
  });
  expect(lacking).toEqual([]);
});

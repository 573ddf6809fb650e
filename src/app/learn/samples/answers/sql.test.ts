import { expect } from 'vitest';
import { sqlData } from '../../../sandbox/packs/sql/testing/sql-pack.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const overThirty = ['Bob', 'Mary', 'Paul'];
const assigned = [
  { name: 'Bob', department: 'IT' },
  { name: 'John', department: 'HR' },
  { name: 'Mary', department: 'IT' },
];
const yearsOnTour = ['Mercury: 3', 'Presley: 2', 'Berry: 3', 'Charles: 2', 'Bowie: 1'];

checkChapter(
  'SQL',
  {
    'sql-first-query': [
      ['From the array', overThirty],
      ['From the database', overThirty],
      [
        'Its SQL',
        'SELECT "e"."name"\nFROM "employees" AS "e"\nWHERE "e"."age" > @p0\nORDER BY "e"."name"',
      ],
    ],
    'sql-parameters': [
      ['Men who earn 6000 or more', ['Bob', 'Paul']],
      ['The same query, after the variable changed', ['Paul']],
    ],
    'sql-joins': [
      ['Inner join', assigned],
      ['Left join', [...assigned, { name: 'Paul', department: 'none' }]],
    ],
    'sql-grouping': [
      [
        'More than 100 concerts',
        [
          { singer: 'Berry', years: 3, total: 178 },
          { singer: 'Mercury', years: 3, total: 165 },
          { singer: 'Presley', years: 2, total: 107 },
        ],
      ],
      ['All concerts', 557],
    ],
    'sql-subqueries': [
      ['Paid above the average', ['Bob', 'Mary', 'Paul']],
      ['Departments with nobody', ['Payroll']],
      ['Students of art', ['Bill', 'Ram']],
    ],
    'as-enumerable-or-as-queryable': [
      ['Counted by the database', 10],
      ['Counted in memory', 10],
      ['An array, queried with SQL', ['Avatar', 'My Neighbor Totoro']],
    ],
    'sql-cannot-translate': [
      ['The error', expect.stringMatching(/^`doubleLetter.test\(b\)` could not be translated/)],
      ['Short names with a double letter', ['Queen', 'Abba', 'KISS']],
    ],
    'n-plus-one': [
      ['With six statements', yearsOnTour],
      ['With one', yearsOnTour],
    ],
    'submit-changes': [
      [
        'After the changes',
        [
          { id: 1, name: 'People' },
          { id: 2, name: 'IT' },
          { id: 4, name: 'Legal' },
        ],
      ],
      ['The error', 'FOREIGN KEY constraint failed'],
      ['Departments after the rollback', 3],
    ],
    'raw-sql': [
      ['By salary', ['1. Mary', '2. Jane', '3. Anne']],
      ['Rows changed', 3],
    ],
  },
  { packs: { sql: sqlData } },
);

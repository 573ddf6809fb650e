import { createShop } from '../../../data/shop.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const unshipped = createShop().orders.filter(({ shippedDate }) => shippedDate === null);
const unshippedIn = (year: number) =>
  unshipped.filter(({ date }) => date.getFullYear() === year).length;
const matched = ['John: HR', 'Bob: IT'];
const departments = (...names: string[]) => names.map((name, index) => ({ id: index + 1, name }));

checkChapter('Several keys (employees)', {
  'sort-by-several-keys': [
    ['The first three, sorted', ['John', 'Jane', 'Bob']],
    ['Sorted, then the first three', ['Anne', 'John', 'Jane']],
  ],
  'composite-keys': [
    [
      'By department and gender',
      [
        { key: { departmentId: 1, gender: 'Male' }, items: ['John'] },
        { key: { departmentId: 1, gender: 'Female' }, items: ['Jane'] },
        { key: { departmentId: 2, gender: 'Male' }, items: ['Bob'] },
        { key: { departmentId: 2, gender: 'Female' }, items: ['Mary', 'Anne'] },
        { key: { departmentId: null, gender: 'Male' }, items: ['Paul'] },
      ],
    ],
    ['Orders not shipped', [2023, 2024, 2025].map(year => `${year}: ${unshippedIn(year)}`)],
  ],
  'nested-groups': [
    [
      'By department, then by gender',
      [
        {
          departmentId: 1,
          payroll: 10_000,
          byGender: [
            { key: 'Male', items: ['John'] },
            { key: 'Female', items: ['Jane'] },
          ],
        },
        {
          departmentId: 2,
          payroll: 18_000,
          byGender: [
            { key: 'Male', items: ['Bob'] },
            { key: 'Female', items: ['Mary', 'Anne'] },
          ],
        },
      ],
    ],
  ],
  'outer-joins': [
    ['join: neither', matched],
    ['leftJoin: Paul', [...matched, 'Paul: (none)']],
    ['rightJoin: Payroll', [...matched, '(nobody): Payroll']],
    ['fullJoin: both', [...matched, 'Paul: (none)', '(nobody): Payroll']],
  ],
  'except-by': [
    ['Not on leave', ['John', 'Bob', 'Anne', 'Paul']],
    ['exceptBy: one for each other department', ['Bob', 'Paul']],
    ['where: everyone outside department 1', ['Bob', 'Mary', 'Anne', 'Paul']],
  ],
  'intersect-by': [
    ['Invited, and working here', ['John', 'Mary']],
    ['One for each salary', ['John', 'Bob']],
  ],
  'union-by': [
    ['The old name wins', departments('HR', 'IT', 'Payroll', 'Sales')],
    ['The new name wins', departments('HR', 'Engineering', 'Payroll', 'Sales')],
  ],
});

import { createShop } from '../../../data/shop.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const { customers, orders } = createShop();
const sold = orders
  .flatMap(({ lines }) => lines)
  .reduce((sum, line) => sum + line.quantity * line.unitPrice, 0);
const neverOrdered = customers.filter(({ id }) => !orders.some(order => order.customerId === id));
const everyStudent = [
  'John: Standard 1',
  'Steve: Standard 1',
  'Bill: Standard 2',
  'Ram: Standard 2',
  'Ron: no standard',
];

checkChapter('Groups and joins (students)', {
  'filter-and-sort': [
    ['Older than 18, with a standard', ['Steve', 'Ram']],
    ['By standard, then by age', ['Ron', 'John', 'Steve', 'Bill', 'Ram']],
  ],
  'group-by': [
    'Standard 1: John, Steve',
    'Standard 2: Bill, Ram',
    'Standard 0: Ron',
    [
      'Standards with several students',
      [
        { id: 1, averageAge: 19.5 },
        { id: 2, averageAge: 19 },
      ],
    ],
  ],
  join: [
    [
      'Students with their standards',
      [
        { student: 'John', standard: 'Standard 1' },
        { student: 'Steve', standard: 'Standard 1' },
        { student: 'Bill', standard: 'Standard 2' },
        { student: 'Ram', standard: 'Standard 2' },
      ],
    ],
  ],
  'group-join': [
    [
      'Each standard with its students',
      [
        { standard: 'Standard 1', students: ['John', 'Steve'] },
        { standard: 'Standard 2', students: ['Bill', 'Ram'] },
        { standard: 'Standard 3', students: [] },
      ],
    ],
    ['Customers who never ordered', neverOrdered.map(({ name }) => name)],
  ],
  'default-if-empty': [
    ['Standard 1', ['John', 'Steve']],
    ['Standard 3', ['nobody']],
    ['The highest age in Standard 3', 0],
  ],
  'left-join': [
    ['With leftJoin', everyStudent],
    ['With groupJoin and defaultIfEmpty', everyStudent],
    [
      'Every standard',
      [
        'Standard 1: John',
        'Standard 1: Steve',
        'Standard 2: Bill',
        'Standard 2: Ram',
        'Standard 3: nobody',
      ],
    ],
  ],
  'select-many': [
    [
      'select: a list for each student',
      [
        ['Maths', 'Physics'],
        ['Maths', 'Art', 'Music'],
      ],
    ],
    ['selectMany: one flat list', ['Maths', 'Physics', 'Maths', 'Art', 'Music']],
    ['Who takes what', ['John: Maths', 'John: Physics', 'Bill: Maths', 'Bill: Art', 'Bill: Music']],
    ['All that the shop has sold', sold],
  ],
  'nested-queries': [
    [
      'Who shares a subject with whom',
      [
        { name: 'John', sharesWith: ['Bill', 'Ram'] },
        { name: 'Steve', sharesWith: [] },
        { name: 'Bill', sharesWith: ['John', 'Ram'] },
        { name: 'Ram', sharesWith: ['John', 'Bill'] },
        { name: 'Ron', sharesWith: [] },
      ],
    ],
    ['Older than the average', ['Steve', 'Ram', 'Ron']],
  ],
  all: [
    ['Is everyone an adult?', true],
    ['Is everyone in a standard?', false],
    ['They take nothing but History', ['Steve', 'Ron']],
  ],
  'sequence-equal': [
    ['The same list?', false],
    ['The same elements?', true],
    ['In another order?', false],
    ['Once sorted?', true],
  ],
  'set-operators': [
    ['union: in either', ['John', 'Bill', 'Ram']],
    ['intersect: in both', ['Bill']],
    ['except: in the first alone', ['John']],
    ['concat: Bill twice', ['John', 'Bill', 'Bill', 'Ram']],
  ],
});

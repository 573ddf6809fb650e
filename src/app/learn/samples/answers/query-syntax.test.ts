import { checkChapter } from '../testing/check-chapter.ts';

checkChapter('Query syntax', {
  'query-where-select': [
    ['Over 18, with a standard', ['Steve', 'Ram']],
    ['The same, as methods', ['Steve', 'Ram']],
  ],
  'query-orderby': [
    [
      'By standard, then by age',
      [
        { name: 'Ron', standardId: 0, age: 21 },
        { name: 'John', standardId: 1, age: 18 },
        { name: 'Steve', standardId: 1, age: 21 },
        { name: 'Bill', standardId: 2, age: 18 },
        { name: 'Ram', standardId: 2, age: 20 },
      ],
    ],
    ['Oldest first, then by name', ['Ron', 'Steve', 'Ram', 'Bill', 'John']],
  ],
  'query-let': [
    [
      'Students with two subjects or more',
      [
        { name: 'Bill', load: 3 },
        { name: 'John', load: 2 },
        { name: 'Ram', load: 2 },
      ],
    ],
  ],
  'query-several-from': [
    [
      'One from: a list for each student',
      [
        ['Maths', 'Physics'],
        ['Maths', 'Art', 'Music'],
      ],
    ],
    [
      'Two: a row for each subject',
      ['John: Maths', 'John: Physics', 'Bill: Maths', 'Bill: Art', 'Bill: Music'],
    ],
  ],
  'query-group': [
    [
      'Names by age',
      [
        { key: 18, items: ['John', 'Bill'] },
        { key: 21, items: ['Steve', 'Ron'] },
        { key: 20, items: ['Ram'] },
      ],
    ],
    [
      'Ages that students share',
      [
        { age: 21, count: 2 },
        { age: 18, count: 2 },
      ],
    ],
  ],
  'query-select-into': [['Initials, except B', ['J.', 'R.', 'R.', 'S.']]],
  'query-join': [
    [
      'Students with their standards',
      [
        { label: 'Steve (Standard 1)', age: 21 },
        { label: 'John (Standard 1)', age: 18 },
        { label: 'Ram (Standard 2)', age: 20 },
        { label: 'Bill (Standard 2)', age: 18 },
      ],
    ],
  ],
  'query-group-join': [
    [
      'Each standard with its students',
      [
        { name: 'Standard 1', students: ['John', 'Steve'] },
        { name: 'Standard 2', students: ['Bill', 'Ram'] },
        { name: 'Standard 3', students: [] },
      ],
    ],
  ],
  'query-left-join': [
    [
      'Every student',
      [
        'John: Standard 1',
        'Steve: Standard 1',
        'Bill: Standard 2',
        'Ram: Standard 2',
        'Ron: no standard',
      ],
    ],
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
  'query-nested': [
    [
      'Classmates of those over 18',
      [
        { name: 'Steve', classmates: ['John'] },
        { name: 'Ram', classmates: ['Bill'] },
        { name: 'Ron', classmates: [] },
      ],
    ],
  ],
  'query-with-methods': [
    ['Maths or Art', ['John', 'Bill', 'Ram']],
    ['Both', ['Bill']],
    ['Maths without Art', ['John']],
    ['The same students?', false],
    ['All adults?', true],
  ],
  'query-typed-variable': [['Subjects with M', ['MATHS', 'MUSIC']]],
});

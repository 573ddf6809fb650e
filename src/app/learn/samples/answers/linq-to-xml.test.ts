import { checkChapter } from '../testing/check-chapter.ts';

checkChapter(
  'LINQ to XML',
  {
    'xml-query': [
      [
        'The tree',
        `<library>
  <book year="1965">
    <title>Dune</title>
  </book>
  <book year="1818">
    <title>Frankenstein</title>
  </book>
  <book>
    <title>Beowulf</title>
  </book>
</library>`,
      ],
      [
        'Oldest first',
        [
          { title: 'Beowulf', year: undefined },
          { title: 'Frankenstein', year: 1818 },
          { title: 'Dune', year: 1965 },
        ],
      ],
    ],
    'xml-axes': [
      ['Files at the top', 1],
      ['Size of all files', 752],
      ['Paths', ['home/todo.txt', 'home/photos/cat.jpg', 'home/photos/dog.jpg']],
    ],
    'xml-build': [
      [
        'Company',
        `<company>
  <!--Everyone under 30-->
  <department name="HR">
    <person>Jane</person>
  </department>
  <department name="IT">
    <person>Anne</person>
  </department>
</company>`,
      ],
      ['As text', '<menu>Fish &amp; &lt;chips&gt;</menu>'],
    ],
    'xml-change': [
      [
        'Afterwards',
        `<stock>
  <item name="tea" checked="true">
    <price>8</price>
  </item>
  <!--Count again in May-->
  <item name="rye" />
</stock>`,
      ],
    ],
    'xml-remove-in-loop': [
      ['Only the first is gone', '<list>\n  <b />\n  <c />\n</list>'],
      ['All are gone', '<list />'],
    ],
    'xml-namespaces': [
      ['Without the namespace', 0],
      ['With it', ['Deferred execution', 'Joins']],
      [
        'With a prefix',
        '<a:entry xmlns:a="http://www.w3.org/2005/Atom">\n  <a:title>Grouping</a:title>\n</a:entry>',
      ],
    ],
  },
  { packs: { xml: undefined } },
);

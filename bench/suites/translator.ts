// The query translator, beside the least that any translator must do: cut the text into tokens.
import jsTokens from 'js-tokens';
import { translate } from '../../src/app/languages/typescript/query/index.ts';
import { formatCount, formatMs, formatRatio, printTable } from '../table.ts';
import { medianTime } from '../timing.ts';

const runs = 21;

const queryText = `// Students with their standards.
const result = from s in students
               join t in standards on s.standardId equals t.id
               let label = \`\${s.name} (\${t.name})\`
               where s.age > 18 && s.subjects.any(name => name !== 'Art')
               orderby t.name, s.age descending
               select { label, s.age };
const byAge = from s in students
              group s by s.age into g
              select { g.key, names: from s in g select s.name };
`;

const methods = `// Students with their standards.
const result = from(students)
  .join(standards, s => s.standardId, t => t.id, (s, t) => ({ s, t }))
  .select(({ s, t }) => ({ s, t, label: \`\${s.name} (\${t.name})\` }))
  .where(({ s }) => s.age > 18 && s.subjects.any(name => name !== 'Art'))
  .orderBy(({ t }) => t.name)
  .select(({ s, label }) => ({ label, age: s.age }));
const byAge = students
  .groupBy(s => s.age)
  .select(g => ({ key: g.key, names: g.select(s => s.name) }));
`;

/** Each block has ten lines. */
const texts = [
  { name: 'All queries', text: queryText.repeat(500), queries: 1000 },
  { name: 'All queries', text: queryText.repeat(2000), queries: 4000 },
  { name: 'Methods and two queries', text: methods.repeat(499) + queryText, queries: 2 },
  { name: 'No query', text: methods.repeat(500), queries: 0 },
];

function countTokens(text: string): number {
  const tokens = jsTokens(text)[Symbol.iterator]();
  let count = 0;
  while (!tokens.next().done) count++;
  return count;
}

export default async function (): Promise<void> {
  const rows: string[][] = [];
  for (const { name, text, queries } of texts) {
    const translation = translate(text);
    if (translation.errors.length > 0 || translation.queries.length !== queries) {
      throw new Error(`"${name}" was not translated as expected.`);
    }
    const ms = await medianTime(() => translate(text), runs);
    const floor = await medianTime(() => countTokens(text), runs);
    const lines = formatCount(text.split('\n').length - 1);
    rows.push([name, lines, formatMs(ms), formatMs(floor), formatRatio(ms / floor)]);
  }
  printTable(['Median ms', 'Lines', 'translate', 'js-tokens', 'Ratio'], rows);
  console.log('Target: 5,000 lines in under 50 ms.');
}

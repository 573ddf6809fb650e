// What an XML file of 19 MB costs on each run, beside a CSV file of that size.
import { unpack } from '../../src/app/data/files/content/unpack.ts';
import { unpackXml } from '../../src/app/data/files/content/xml.ts';
import type { Reading } from '../../src/app/data/files/data-file.ts';
import { readFile } from '../../src/app/files/read/read-file.ts';
import { formatCount, formatMs, formatRatio, printTable } from '../table.ts';
import { median, time } from '../timing.ts';

const fileBytes = 19 * 2 ** 20;
const runs = 3;

type Order = Record<string, string | number | boolean>;

const orderOf = (id: number): Order => ({
  id,
  date: new Date(Date.UTC(2020, 0, 1 + (id % 2000))).toISOString().slice(0, 10),
  customer: `Customer ${(id * 7919) % 5000}`,
  postcode: String((id * 31) % 100_000).padStart(5, '0'),
  quantity: (id % 20) + 1,
  price: (((id * 104_729) % 500_000) / 100).toFixed(2),
  paid: id % 3 > 0,
});

interface Format {
  name: string;
  fileName: string;
  start: string;
  end: string;
  spell(order: Order): string;
}

const xml = { fileName: 'orders.xml', start: '<orders>', end: '</orders>' };

const formats: Format[] = [
  {
    name: 'CSV',
    fileName: 'orders.csv',
    start: Object.keys(orderOf(0)).join(),
    end: '',
    spell: order => Object.values(order).join(),
  },
  {
    ...xml,
    name: 'XML, values in elements',
    spell: ({ id, ...values }) => {
      const children = Object.entries(values).map(([name, value]) => `<${name}>${value}</${name}>`);
      return `  <order id="${id}">\n    ${children.join('\n    ')}\n  </order>`;
    },
  },
  {
    ...xml,
    name: 'XML, values in attributes',
    spell: order => {
      const attributes = Object.entries(order).map(([name, value]) => `${name}="${value}"`);
      return `  <order ${attributes.join(' ')}/>`;
    },
  },
];

interface StoredFile {
  name: string;
  reading: Reading;
  orderCount: number;
  samples: number[];
}

async function store({ name, fileName, start, end, spell }: Format): Promise<StoredFile> {
  const lines: string[] = [];
  for (let size = 0; size < fileBytes; size += lines[lines.length - 1].length + 1) {
    lines.push(spell(orderOf(lines.length + 1)));
  }
  const bytes = new TextEncoder().encode(`${start}\n${lines.join('\n')}\n${end}`);
  const reading = await readFile(bytes, fileName);
  const [{ rowCount, elements }] = reading.parts;
  if ((rowCount ?? elements?.[0].count) !== lines.length) {
    throw new Error(`"${name}" was not read as expected.`);
  }
  return { name, reading, orderCount: lines.length, samples: [] };
}

export default async function (): Promise<void> {
  const files: StoredFile[] = [];
  for (const format of formats) files.push(await store(format));
  // The formats take turns, so that a busy moment does not count against one of them.
  for (let run = 0; run < runs; run++) {
    for (const { reading, samples } of files) {
      samples.push(await time(() => unpack(reading, unpackXml)));
    }
  }
  const csvMs = median(files[0].samples);
  printTable(
    ['19 MB, median ms', 'Orders', 'Each run', 'Ratio'],
    files.map(({ name, orderCount, samples }) => {
      const ms = median(samples);
      return [name, formatCount(orderCount), formatMs(ms), formatRatio(ms / csvMs)];
    }),
  );
  console.log('Target: within 2 times CSV.');
}

// Reading a 20 MB CSV file, beside papaparse's own typed parse of the same bytes.
import Papa from 'papaparse';
import { unpack } from '../../src/app/data/files/content/unpack.ts';
import { readFile } from '../../src/app/files/read/read-file.ts';
import { spellFieldType } from '../../src/app/languages/typescript/typings/spell-type.ts';
import { formatCount, formatMs, formatRatio, printTable } from '../table.ts';
import { medianTime } from '../timing.ts';

const fileBytes = 20 * 2 ** 20;
const runs = 3;
const header = ['id', 'date', 'customer', 'postcode', 'quantity', 'price', 'paid', 'note'];

interface Style {
  name: string;
  delimiter: string;
  date(iso: string): string;
  price(amount: number): string;
}

const german = new Intl.NumberFormat('de', { minimumFractionDigits: 2 });

const styles: Style[] = [
  { name: 'Commas, ISO dates', delimiter: ',', date: iso => iso, price: n => n.toFixed(2) },
  {
    name: 'Semicolons, 31.12.2025, 1.234,50',
    delimiter: ';',
    date: iso => iso.split('-').reverse().join('.'),
    price: german.format,
  },
];

function generate({ delimiter, date, price }: Style): { text: string; rowCount: number } {
  const lines = [header.join(delimiter)];
  for (let id = 1, size = 0; size < fileBytes; id++) {
    const line = [
      id,
      date(new Date(Date.UTC(2020, 0, 1 + (id % 2000))).toISOString().slice(0, 10)),
      `Customer ${(id * 7919) % 5000}`,
      String((id * 31) % 100_000).padStart(5, '0'),
      (id % 20) + 1,
      price(((id * 104_729) % 500_000) / 100),
      id % 3 > 0,
      id % 4 === 0 ? '"Leave at the door, or ring twice"' : '',
    ].join(delimiter);
    size += line.length + 2;
    lines.push(line);
  }
  return { text: lines.join('\r\n'), rowCount: lines.length - 1 };
}

export default async function (): Promise<void> {
  const rows: string[][] = [];
  for (const style of styles) {
    const { text, rowCount } = generate(style);
    const bytes = new TextEncoder().encode(text);
    const reading = await readFile(bytes, 'orders.csv');
    const types = reading.parts[0].fields.map(spellFieldType).join();
    const expected = 'number,Date,string,string,number,number,boolean,string | null';
    if (reading.parts[0].rowCount !== rowCount || types !== expected) {
      throw new Error(`"${style.name}" was not read as expected.`);
    }

    const parse = (): unknown =>
      Papa.parse(new TextDecoder().decode(bytes), { header: true, dynamicTyping: true });
    const floor = await medianTime(parse, runs);
    const ms = await medianTime(() => readFile(bytes, 'orders.csv'), runs);
    const unpackMs = await medianTime(() => unpack(reading, String), runs);
    const times = [formatMs(floor), formatMs(ms), formatRatio(ms / floor), formatMs(unpackMs)];
    rows.push([style.name, formatCount(rowCount), ...times]);
  }
  printTable(['20 MB, median ms', 'Rows', 'papaparse', 'LINQ Lab', 'Ratio', 'Each run'], rows);
  console.log('Target: within 2 times papaparse.');
}

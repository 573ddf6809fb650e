import { describe, expect, test } from 'vitest';
import { runWithFiles } from '../testing/cases.ts';
import { read } from '../testing/read.ts';
import { setTimeZone, timeZones } from '../testing/time-zones.ts';

const row = { day: '2025-02-01', at: '2025-01-31T19:00', instant: '2025-02-01T00:00:00Z' };
const sources = {
  'a.csv': `${Object.keys(row)}\n${Object.values(row)}`,
  'a.json': JSON.stringify([row]),
};

describe.each(timeZones)('in %s', zone => {
  test.each(Object.entries(sources))(
    'a day is a day, and a time without a zone is local: %s',
    async (fileName, text) => {
      setTimeZone(zone);
      expect((await read(text, fileName)).value).toEqual([
        {
          day: new Date(2025, 1, 1),
          at: new Date(2025, 0, 31, 19),
          instant: new Date(Date.UTC(2025, 1, 1)),
        },
      ]);
    },
  );
});

test.each(Object.entries(sources))('%s tells days from dates with a time', async (name, text) => {
  const [{ fields }] = (await read(text, name)).parts;
  expect(fields.map(({ type }) => type.kind)).toEqual(['day', 'date', 'date']);
});

test('a file that was read in one zone keeps its clock times in another', async () => {
  setTimeZone('Asia/Tokyo');
  const file = { ...(await read(sources['a.csv'])), name: 'a' };
  setTimeZone('America/New_York');
  const code = 'Object.values(files.a[0]).map(date => `${date.getDate()} ${date.getHours()}`)';
  expect(await runWithFiles(code, [file])).toEqual([{ dump: ['1 0', '31 19', '31 19'] }]);
});

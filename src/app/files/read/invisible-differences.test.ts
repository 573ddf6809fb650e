import { expect, test } from 'vitest';
import { read, readAfterPressing } from '../testing/read.ts';

test.each([
  ['Zoe\u0308', 'Zoë', 'an accent as a separate character'],
  ['Green\u00a0tea', 'Green tea', 'a no-break space'],
])('%j is kept, with an offer to make it ordinary', async (name, ordinary, cause) => {
  for (const text of [`id,name\n1,${name}`, `[\n{"id":1,"name":"${name}"}]`]) {
    expect(await read(text, 'a.txt')).toMatchObject({
      value: [{ name }],
      notes: [`“${name}” on line 2 has ${cause}, so it differs from the same text typed.`],
    });
    expect(await readAfterPressing('Use ordinary characters', text)).toMatchObject({
      value: [{ name: ordinary }],
      notes: [],
    });
  }
});

test('a no-break space in a number is no matter', async () => {
  expect((await read('id;n\n1;1\u00a0234,5')).notes).toEqual([]);
});

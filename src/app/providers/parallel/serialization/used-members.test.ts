import { expect, test } from 'vitest';
import { pickUsedMembers } from './used-members.ts';

const files = { a: 1, größe: 2, zoo: 3 };

test.each([
  ['n => files.a[n]', { a: 1 }],
  ['n => [...files?.a, files\n  .größe]', { a: 1, größe: 2 }],
  ['n => files["a"] + n.files.zoo + profiles.zoo + files2.zoo', { a: 1 }],
])('%j needs only what it names', (code, members) => {
  expect(pickUsedMembers(files, 'files', code)).toEqual(members);
});

test.each(['n => files[n]', 'n => files.a + size(files)', 'n => ({ ...files })', 'files.dump()'])(
  '%j may read any member',
  code => expect(pickUsedMembers(files, 'files', code)).toBe(files),
);

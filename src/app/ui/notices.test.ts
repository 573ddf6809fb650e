import { expect, test } from 'vitest';
import { notify, useNotices } from './notices.ts';

test('a burst of remarks leaves the last three, and every problem, offer and lasting state', () => {
  notify({ key: 'problem', tone: 'problem', text: '' });
  notify({ key: 'offer', tone: 'info', text: '', action: { label: 'Undo', perform() {} } });
  notify({ key: 'state', tone: 'info', text: '', stays: true });
  for (const key of 'abcde') notify({ key, tone: 'info', text: '' });

  const keys = useNotices.getState().notices.map(({ key }) => key);
  expect(keys).toEqual(['problem', 'offer', 'state', 'c', 'd', 'e']);
});

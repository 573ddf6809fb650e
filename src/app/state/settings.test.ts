import { beforeEach, expect, test, vi } from 'vitest';

const key = 'linq-lab:settings';
const items = new Map<string, string>();
vi.stubGlobal('localStorage', {
  getItem: (name: string) => items.get(name) ?? null,
  setItem: (name: string, value: string) => items.set(name, value),
});
beforeEach(() => items.clear());

async function openTab() {
  vi.resetModules();
  const events = new EventTarget();
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events));
  const { useSettings } = await import('./settings.ts');
  const hear = () => events.dispatchEvent(Object.assign(new Event('storage'), { key }));
  return { get: useSettings.getState, set: useSettings.setState, hear };
}

test("a tab's choice leaves another tab's choices alone", async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.set({ theme: 'dark' });
  second.set({ split: 'below' });
  expect((await openTab()).get()).toMatchObject({ theme: 'dark', split: 'below' });
});

test("a tab takes over another's appearance, but does not start running as it does", async () => {
  const [first, second] = [await openTab(), await openTab()];
  first.set({ theme: 'dark', runAsYouType: true });
  second.hear();
  expect(second.get()).toMatchObject({ theme: 'dark', runAsYouType: false });
  expect((await openTab()).get().runAsYouType).toBe(true);
});

test.each([
  ['{"state":{"theme":"dark","split":"beside","runAsYouType":false},"version":1}', 'dark'],
  ['{"state', 'system'],
  ['null', 'system'],
])('the stored text %s opens', async (text, theme) => {
  items.set(key, text);
  expect((await openTab()).get()).toMatchObject({ theme, textSize: 'normal' });
});

import { expect, test, vi } from 'vitest';
import { requestPersistentStorage } from './persistent-storage.ts';

test('the browser is asked once, at the first pause in saving', async () => {
  vi.useFakeTimers();
  const persist = vi.fn();
  vi.stubGlobal('navigator', { storage: { persist, persisted: () => Promise.resolve(false) } });

  for (let key = 0; key < 20; key++) {
    requestPersistentStorage();
    await vi.advanceTimersByTimeAsync(300);
  }
  expect(persist).not.toHaveBeenCalled();
  await vi.runAllTimersAsync();
  requestPersistentStorage();
  await vi.runAllTimersAsync();
  expect(persist).toHaveBeenCalledOnce();
});

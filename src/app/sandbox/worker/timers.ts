import type { Activity } from './activity.ts';

type Schedule = (callback: () => void, delay?: number) => unknown;

/** Replaces the timers with ones that keep the run alive and report what they throw. */
export function trackTimers(activity: Activity, onError: (error: unknown) => void): void {
  const endings = new Map<unknown, () => void>();
  const cancel = clearTimeout;

  const release = (id: unknown): void => {
    endings.get(id)?.();
    endings.delete(id);
  };

  const tracked =
    (schedule: Schedule, name: 'setTimeout' | 'setInterval') =>
    (callback: unknown, delay?: number, ...args: unknown[]): unknown => {
      if (typeof callback !== 'function') {
        throw new TypeError(`${name} needs a function to call later: ${name}(() => …, 100).`);
      }
      const id = schedule(() => {
        try {
          callback(...args);
        } catch (error) {
          onError(error);
        }
        // After the continuations that the callback started, so that their time counts.
        if (name === 'setTimeout') queueMicrotask(() => release(id));
      }, delay);
      endings.set(id, activity.begin());
      return id;
    };

  const clear = (id: number | undefined): void => {
    cancel(id);
    release(id);
  };

  Object.assign(globalThis, {
    setTimeout: tracked(setTimeout, 'setTimeout'),
    setInterval: tracked(setInterval, 'setInterval'),
    clearTimeout: clear,
    clearInterval: clear,
  });
}

import type { Activity } from './activity.ts';

const bodyReaders = ['arrayBuffer', 'blob', 'bytes', 'formData', 'json', 'text'];

function teachingError(message: string, hint: string): TypeError {
  return Object.assign(new TypeError(message), { hint });
}

/** The frame's policy is what blocks the network; this only explains it. */
async function blockedFetch(): Promise<never> {
  throw teachingError(
    'The request was blocked, because this snippet has no network.',
    'If you trust the code, turn on "Allow network" above the editor. It can then send your data files anywhere. An exercise or an embed has no such switch: copy the code into a snippet of your own.',
  );
}

/** Makes a method keep the run alive while its promise is pending. */
function trackMethod(owner: object, name: string, activity: Activity): void {
  const native: unknown = Reflect.get(owner, name);
  if (typeof native !== 'function') return;
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
    // `finally` gives a new promise, so a rejection that no one handles is still reported.
    return (native.apply(this, args) as Promise<unknown>).finally(activity.begin());
  });
}

export function guardNetwork(allowed: boolean, activity: Activity): void {
  if (!allowed) return void Object.assign(globalThis, { fetch: blockedFetch });

  const nativeFetch = fetch;
  globalThis.fetch = (...args) => {
    // Made now, while the snippet's line is still on the stack.
    const failure = teachingError(
      'The request failed.',
      'Check the address, which must be a full one. The server must also accept requests from any origin (CORS).',
    );
    return nativeFetch(...args).catch((cause: unknown) => {
      throw cause instanceof TypeError ? Object.assign(failure, { cause }) : cause;
    });
  };
  trackMethod(globalThis, 'fetch', activity);
  for (const name of bodyReaders) trackMethod(Response.prototype, name, activity);
  trackMethod(ReadableStreamDefaultReader.prototype, 'read', activity);
}

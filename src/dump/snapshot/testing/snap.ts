import { applyPatch, capture, defaultLimits } from '../index.ts';

const throughJson = value => JSON.parse(JSON.stringify(value));

/** Captures a value, and follows its snapshot as the page does. */
export function captureLive(value, limits = {}, describer = undefined) {
  const page = { snapshot: undefined, patches: 0 };
  const result = capture(value, {
    limits: { ...defaultLimits, ...limits },
    describer,
    locate: error => error.frames ?? [],
    onPatch(patch) {
      page.snapshot = applyPatch(page.snapshot, throughJson(patch));
      page.patches++;
    },
  });
  page.snapshot = throughJson(result.snapshot);
  return { ...result, root: () => page.snapshot.root, patches: () => page.patches };
}

export function snap(value, limits = {}) {
  return captureLive(value, limits).root();
}

export async function snapSettled(value, limits = {}) {
  const captured = captureLive(value, limits);
  await captured.settled;
  return captured.root();
}

/** Counts from 0 to just before `end`, and notes what is done to it. */
export function counter(end = Infinity) {
  const log = { pulled: 0, closed: 0 };
  function* numbers() {
    try {
      while (log.pulled < end) yield log.pulled++;
    } finally {
      log.closed++;
    }
  }
  async function* asyncNumbers() {
    yield* numbers();
  }
  return { log, numbers, asyncNumbers };
}

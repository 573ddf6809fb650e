// The two things that differ between runs of a program. A replay must see the same of both.
import type { Replay } from '../../../../sandbox/messages.ts';

export const newReplay = (): Replay => ({
  seed: [...crypto.getRandomValues(new Int32Array(4))],
  clock: [],
  lineCount: 0,
});

/** The generator sfc32, whose 128 bits of state are enough for a `Guid`. */
export function seededRandom([a, b, c, counter]: readonly number[]): () => number {
  function next(): number {
    const result = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  }
  return () => (next() * 2 ** 21 + (next() >>> 11)) / 2 ** 53;
}

/** Gives the recorded times again, and then real ones, which it adds to the record. */
export function recordingClock(record: Replay['clock']): () => number {
  const recorded = record.length;
  let [index, repeats] = [0, 0];
  return () => {
    if (index < recorded) {
      const [time, reads] = record[index];
      if (++repeats === reads) [index, repeats] = [index + 1, 0];
      return time;
    }
    const last = record.at(-1);
    const now = performance.timeOrigin + performance.now();
    if (last && now <= last[0]) {
      last[1]++;
      return last[0];
    }
    record.push([now, 1]);
    return now;
  };
}

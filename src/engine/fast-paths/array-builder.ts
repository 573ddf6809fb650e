// Builds a long array from blocks that are joined once. An array that grows by `push` is copied
// each time it fills up.
// Without it, `selectMany` takes 1.6× as long.
import { checkBuffer } from '../core/buffer-limit.ts';

export interface ArrayBuilder {
  readonly push: (item: unknown) => void;
  readonly toArray: () => unknown[];
}

/** Below the size at which V8 allocates an array as a large object, which is slower. */
const blockSize = 8192;

export function arrayBuilder(): ArrayBuilder {
  const fullBlocks: unknown[][] = [];
  // The first block grows as needed, because most results are short.
  let block: unknown[] = [];
  let used = 0;
  let count = 0;
  return {
    push(item) {
      checkBuffer(++count);
      if (used === blockSize) {
        fullBlocks.push(block);
        block = new Array<unknown>(blockSize);
        used = 0;
      }
      block[used++] = item;
    },
    toArray() {
      if (fullBlocks.length === 0) return block;
      return ([] as unknown[]).concat(...fullBlocks, block.slice(0, used));
    },
  };
}

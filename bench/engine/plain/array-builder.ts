import { checkBuffer } from '../../../src/engine/core/buffer-limit.ts';
import type { ArrayBuilder } from '../../../src/engine/fast-paths/array-builder.ts';

export function arrayBuilder(): ArrayBuilder {
  const items: unknown[] = [];
  return { push: item => checkBuffer(items.push(item)), toArray: () => items };
}

import type { ArraySource } from '../../../src/engine/core/array-source.ts';
import { type Consumer, consumeCursor } from '../../../src/engine/core/consumer.ts';

export function consumeArray(source: ArraySource, consumer: Consumer): void {
  consumeCursor(source.open(), consumer);
}

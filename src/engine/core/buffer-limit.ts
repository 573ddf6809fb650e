import { invalidOperation } from './failures.ts';

let limit = Infinity;

/** Limits how many elements one operator may hold in memory. `Infinity` lifts the limit. */
export function setBufferLimit(elements: number): void {
  limit = elements;
}

export function checkBuffer(size: number): void {
  if (size <= limit) return;
  throw invalidOperation(
    `The query holds more than the limit of ${limit.toLocaleString('en')} elements in memory.`,
    'Keep fewer elements first, with where or take.',
  );
}

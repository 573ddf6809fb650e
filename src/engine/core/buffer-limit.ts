import { invalidOperation } from './failures.ts';

let limit = Infinity;
/** Made with the limit, so that a bundle which sets none holds no message about it. */
let tooMany: () => Error;

/** Limits how many elements one operator may hold in memory. `Infinity` lifts the limit. */
export function setBufferLimit(elements: number): void {
  limit = elements;
  tooMany = () =>
    invalidOperation(
      `The query holds more than the limit of ${limit.toLocaleString('en')} elements in memory.`,
      'Keep fewer elements first, with where or take.',
    );
}

export function checkBuffer(size: number): void {
  if (size > limit) throw tooMany();
}

/** A `ref` or `out` argument: the library reads and writes `value`. */
export class Reference<T = unknown> {
  readonly #read: () => T;
  readonly #write: (value: T) => void;

  constructor(read: () => T, write: (value: T) => void) {
    this.#read = read;
    this.#write = write;
  }

  get value(): T {
    return this.#read();
  }

  set value(value: T) {
    this.#write(value);
  }
}

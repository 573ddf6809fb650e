import { host } from '../../core/host.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType } from '../../core/runtime-type.ts';
import { TimeSpan } from './time-span.ts';

/** In nanoseconds, as on Linux and macOS. */
const timestamp = (): bigint => BigInt(Math.round(host().now() * 1000)) * 1000n;

class Stopwatch extends DotNetObject {
  #measured = 0n;
  #start: bigint | undefined;

  get IsRunning(): boolean {
    return this.#start !== undefined;
  }

  get ElapsedTicks(): bigint {
    return this.#measured + (this.#start === undefined ? 0n : timestamp() - this.#start);
  }

  get ElapsedMilliseconds(): bigint {
    return this.ElapsedTicks / 1_000_000n;
  }

  get Elapsed(): TimeSpan {
    return TimeSpan.of(this.ElapsedTicks / 100n);
  }

  Start(): this {
    this.#start ??= timestamp();
    return this;
  }

  Stop(): void {
    this.#measured = this.ElapsedTicks;
    this.#start = undefined;
  }

  Reset(): void {
    this.#measured = 0n;
    this.#start = undefined;
  }

  Restart(): void {
    this.Reset();
    this.Start();
  }

  override ToString(): string {
    return this.Elapsed.ToString();
  }
}

defineType({
  name: 'System.Diagnostics.Stopwatch',
  kind: 'class',
  class: Stopwatch,
  constructors: () => [{ key: 'init', parameters: [] }],
  statics: {
    StartNew: () => new Stopwatch().Start(),
    Frequency: () => 1_000_000_000n,
    GetTimestamp: timestamp,
    GetElapsedTime: (start: bigint, end = timestamp()) => TimeSpan.of((end - start) / 100n),
  },
});

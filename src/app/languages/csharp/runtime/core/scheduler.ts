// Tasks take turns on the worker's one thread.
import { FatalError, unsupported } from './failures.ts';
import { host, perRun } from './host.ts';

type Job = () => void;
type Condition = () => boolean;

interface Timer {
  /** By the scheduler's own clock, which only waiting moves, so that the order never varies. */
  due: number;
  /** By `performance.now`. */
  realDue: number;
  fire: Job;
}

/** Ends the program from inside a task, with the exception that nothing caught, if any. */
export class ProgramEnd extends FatalError {}

const overlappingWaits = 'tasks that block their threads at the same time. Use await instead';

/** How long a call may be kept from returning before we take it that it never will. */
const maxHoldUp = 10_000;

/** A loop that asks this often whether a task has ended is waiting for it. */
const pollsPerTurn = 10_000;

const timeLeft = (timer: Timer): number =>
  host().isReplaying?.() ? 0 : timer.realDue - performance.now();

class Scheduler {
  /** Async methods and queued work that have not reached their end. */
  unfinished = 0;
  /** While a `lock` is held, nothing else gets a turn. */
  heldLocks = 0;
  #time = 0;
  #polls = 0;
  readonly #jobs: Job[] = [];
  /** The earliest is last. */
  readonly #timers: Timer[] = [];
  /** The calls that block, each inside the one before it. */
  readonly #waits: { isOver: Condition; overSince?: number }[] = [];
  #hasEnded: Condition = () => false;

  post(job: Job): void {
    this.#jobs.push(job);
  }

  /** Gives a function that stops the timer. */
  after(milliseconds: number, fire: Job): Job {
    const due = this.#time + milliseconds;
    const timer = { due, realDue: performance.now() + milliseconds, fire };
    this.#timers.splice(this.#timers.findLastIndex(other => other.due > due) + 1, 0, timer);
    return () => {
      const index = this.#timers.indexOf(timer);
      if (index >= 0) this.#timers.splice(index, 1);
    };
  }

  /** Runs other work until the program's own is done. */
  async runUntil(hasEnded: Condition): Promise<void> {
    this.#hasEnded = hasEnded;
    while (!hasEnded()) {
      if (this.#runJob()) continue;
      const left = timeLeft(this.#nextTimer());
      if (left > 0) await new Promise(resolve => setTimeout(resolve, Math.min(left, 1e9)));
      else this.#fireTimer();
    }
  }

  /** A worker cannot block, so other work runs inside this call. */
  block(isOver: Condition): void {
    if (this.heldLocks > 0 && !isOver()) throw unsupported('waiting for a task inside a lock');
    this.#waits.push({ isOver });
    try {
      while (!isOver()) {
        if (!this.#runJob()) {
          const timer = this.#nextTimer();
          this.#checkHoldUp(timer.due);
          while (timeLeft(timer) > 0);
          this.#fireTimer();
        }
        if (this.#hasEnded()) throw new ProgramEnd();
      }
    } finally {
      this.#waits.pop();
    }
  }

  sleep(milliseconds: number): void {
    let isOver = false;
    const fire = (): boolean => (isOver = true);
    if (this.heldLocks === 0) {
      if (milliseconds < Infinity) this.after(milliseconds, fire);
      return this.block(() => isOver);
    }
    if (milliseconds === Infinity) throw unsupported('sleeping for ever inside a lock');
    this.#time += milliseconds;
    const timer = { due: this.#time, realDue: performance.now() + milliseconds, fire };
    while (timeLeft(timer) > 0);
  }

  /** For a program that waits for a key: the user would press it once the tasks have run their course. */
  letTasksRun(): void {
    if (this.#waits.length > 0 || this.heldLocks > 0) return;
    const limit = this.#time + maxHoldUp;
    const isIdle = (): boolean =>
      this.#jobs.length === 0 && (this.#timers.at(-1)?.due ?? Infinity) > limit;
    this.block(() => this.unfinished === 0 || isIdle());
  }

  /** For a question whose answer another thread would change. */
  poll(): void {
    if (++this.#polls % pollsPerTurn > 0 || this.heldLocks > 0) return;
    // The timer comes first, since the next job may be a loop that only the timer ends.
    if (!this.fireTimerIfDue()) this.#runJob();
    if (this.#hasEnded()) throw new ProgramEnd();
  }

  fireTimerIfDue(): boolean {
    const timer = this.#timers.at(-1);
    if (!timer || this.heldLocks > 0 || timeLeft(timer) > 0) return false;
    this.#checkHoldUp(timer.due);
    this.#fireTimer();
    return true;
  }

  #runJob(): boolean {
    const job = this.#jobs.shift();
    job?.();
    return job !== undefined;
  }

  #nextTimer(): Timer {
    const timer = this.#timers.at(-1);
    if (timer) return timer;
    if (this.#waits.some(({ isOver }) => isOver())) throw unsupported(overlappingWaits);
    const message =
      'The program waits for something that nothing is left to complete. .NET would wait for ever.';
    throw Object.assign(new FatalError(message), { name: 'Deadlock' });
  }

  #fireTimer(): void {
    const timer = this.#timers.pop() as Timer;
    this.#time = Math.max(this.#time, timer.due);
    timer.fire();
  }

  /** A call that blocks cannot return before the calls inside it do, where a thread would go on. */
  #checkHoldUp(until: number): void {
    for (const wait of this.#waits) {
      if (until <= this.#time || !wait.isOver()) continue;
      if (until - (wait.overSince ??= this.#time) > maxHoldUp) throw unsupported(overlappingWaits);
      host().note(
        'Tasks take turns on one thread here, and one that blocked held up another, so the order and timing differ from .NET. With await Task.Delay in place of Thread.Sleep they agree.',
      );
    }
  }
}

export const scheduler = perRun(() => new Scheduler());

export function enterLock(): void {
  scheduler().heldLocks++;
}

export function exitLock(): void {
  scheduler().heldLocks--;
}

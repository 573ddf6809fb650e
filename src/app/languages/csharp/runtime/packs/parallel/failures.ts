import { scheduler } from '../../core/scheduler.ts';
import { caught } from '../../core/throwing.ts';
import type { AggregateException } from '../../library/exceptions/aggregate.ts';
import { OperationCanceledException } from '../../library/exceptions/common.ts';
import type { CancellationToken } from '../../library/tasks/cancellation.ts';
import { aggregate } from '../../library/tasks/task.ts';
import { note } from './notes.ts';

/** Between steps, a timer gets the turn that it would have on a thread of its own. */
export function checkCancellation(token: CancellationToken): void {
  if (!token.CanBeCanceled) return;
  scheduler().fireTimerIfDue();
  token.ThrowIfCancellationRequested();
}

export const isCancellationBy = (token: CancellationToken, error: Error): boolean =>
  token.isCanceled &&
  error instanceof OperationCanceledException &&
  token.Equals(error.CancellationToken);

/** It takes the first one's stack, which leads to the line that failed. */
export const aggregateOf = (errors: readonly Error[]): Error =>
  Object.assign(aggregate(errors), { stack: errors[0].stack });

/** What parallel work throws when a step does. Only its own token's cancellation is not wrapped. */
export function failureOf(thrown: unknown, token: CancellationToken): Error {
  const error = caught(thrown);
  if (isCancellationBy(token, error)) return error;
  note('failure');
  return aggregateOf([error]);
}

/** A query, unlike a loop, never nests one AggregateException in another. */
export const flattened = (failure: Error): Error =>
  Object.assign((failure as AggregateException).Flatten(), { stack: failure.stack });

import type { ErrorOutput } from '../../sandbox/messages.ts';

export function errorTitle({ origin }: ErrorOutput): string {
  return origin === 'rejected' ? 'Unhandled promise rejection' : 'The snippet threw an error';
}

import type { ErrorOutput } from '../../sandbox/messages.ts';

export const errorTitles: Record<ErrorOutput['origin'], string> = {
  thrown: 'The snippet threw an error',
  rejected: 'Unhandled promise rejection',
  unsupported: 'Not supported in LINQ Lab',
  internal: 'A fault of LINQ Lab',
};

export const errorTitle = ({ origin }: ErrorOutput): string => errorTitles[origin];

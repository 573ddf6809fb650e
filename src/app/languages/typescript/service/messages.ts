import type { Language } from './service.ts';

export interface Question {
  method: keyof Language;
  args: unknown[];
}

export type Reply = { answer: unknown } | { error: string };

import type { RunContext } from '../../../../../sandbox/worker/language-runtime.ts';
import './index.ts';
import { onFirstWork } from './notes.ts';

export function install(context: RunContext): void {
  onFirstWork(() =>
    context.report({
      kind: 'timingNote',
      summary: 'Parallel work ran in order',
      text: 'Parallel queries and loops ran in order, on one thread, so these times show no speed-up. Threads in .NET share objects and wait for each other, and a browser’s workers can do neither. In .NET the callbacks overlap, so they must not change shared data without a lock.',
    }),
  );
}

import { CircleStop, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { type Outcome, useRun } from '../../run/store.ts';
import { showEnding } from './scrolling.ts';

const descriptions: Record<Outcome['kind'], string | undefined> = {
  finished: undefined,
  held: undefined,
  waiting: undefined,
  failed: 'The run failed.',
  crashed: 'The run crashed.',
  stopped: 'The run was stopped before its end.',
  'not-compiled': 'The code did not compile.',
  'not-started': 'The run could not start.',
};

/** Marks a run that did not finish, under every tab and at any scroll position. */
export function OutcomeBar(): ReactNode {
  const kind = useRun(state => state.outcome?.kind);
  const description = kind && descriptions[kind];
  const isStopped = kind === 'stopped';
  return (
    <div role="status" aria-label="Outcome">
      {description && (
        <p className="callout outcome-bar" data-tone={isStopped ? 'warning' : 'danger'}>
          {isStopped ? <CircleStop /> : <CircleX />}
          <strong>{description}</strong>{' '}
          <Button className="link-button" onPress={showEnding}>
            {isStopped ? 'Show how far it got' : 'Show the error'}
          </Button>
        </p>
      )}
    </div>
  );
}

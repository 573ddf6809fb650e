import { CirclePause, CircleStop, CircleX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { type Outcome, useRun } from '../../run/store.ts';
import { showEnding } from './scrolling.ts';

type Kind = Outcome['kind'] | 'unsupported';

const descriptions: Record<Kind, string | undefined> = {
  finished: undefined,
  held: undefined,
  waiting: 'The program is waiting for input.',
  failed: 'The run failed.',
  crashed: 'The run crashed.',
  stopped: 'The run was stopped before its end.',
  'not-compiled': 'The code did not compile.',
  unsupported: 'LINQ Lab cannot run this code.',
  'not-started': 'The run could not start.',
};

const failure = { tone: 'danger', Icon: CircleX, action: 'Show the error' };
const looks: Partial<Record<Kind, typeof failure>> = {
  stopped: { tone: 'warning', Icon: CircleStop, action: 'Show how far it got' },
  unsupported: { tone: 'warning', Icon: CircleStop, action: 'Show why' },
  waiting: { tone: 'warning', Icon: CirclePause, action: 'Show the prompt' },
};

/** Valid code that we do not run is not the user's mistake. */
function kindOf(outcome: Outcome | undefined): Kind | undefined {
  const isUnsupported =
    outcome?.kind === 'not-compiled' && outcome.errors.every(({ kind }) => kind);
  return isUnsupported ? 'unsupported' : outcome?.kind;
}

/** Marks a run that did not finish, under every tab and at any scroll position. */
export function OutcomeBar(): ReactNode {
  const kind = useRun(state => kindOf(state.outcome));
  const description = kind && descriptions[kind];
  const { tone, Icon, action } = (kind && looks[kind]) ?? failure;
  return (
    <div role="status" aria-label="Outcome">
      {description && (
        <p className="callout outcome-bar" data-tone={tone}>
          <Icon />
          <strong>{description}</strong>{' '}
          <Button className="link-button" onPress={showEnding}>
            {action}
          </Button>
        </p>
      )}
    </div>
  );
}

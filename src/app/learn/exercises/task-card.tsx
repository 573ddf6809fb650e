import type { ReactNode } from 'react';
import { lazyNamed, LazyPanel } from '../../ui/lazy-panel.tsx';
import { openExerciseId, useWorkspace } from '../../workspace/store.ts';

const Task = lazyNamed('Task', () => import('./task.tsx'));

/** Stands above the editor while an exercise is open. */
export function TaskCard(): ReactNode {
  const id = useWorkspace(state => openExerciseId(state.document));
  return (
    id && (
      <LazyPanel>
        <Task key={id} id={id} />
      </LazyPanel>
    )
  );
}

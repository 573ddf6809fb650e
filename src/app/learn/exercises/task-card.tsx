import type { ReactNode } from 'react';
import { lazyNamed, LazyPanel } from '../../ui/lazy-panel.tsx';
import { openExerciseId, useWorkspace } from '../../workspace/store.ts';

const Task = lazyNamed('Task', () => import('./task.tsx'));

/** Stands above the editor while an exercise is open. */
export function TaskCard(): ReactNode {
  const id = useWorkspace(state => openExerciseId(state.document));
  const language = useWorkspace(state => state.document.language);
  return (
    id && (
      <LazyPanel>
        <Task key={`${id}/${language}`} id={id} language={language} />
      </LazyPanel>
    )
  );
}

import { Circle, CircleCheck, CircleDot } from 'lucide-react';
import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';
import { useChosenLanguage } from '../../workspace/chosen-language.ts';
import { attemptId } from '../../workspace/snippets/snippet.ts';
import { exerciseHash } from '../../workspace/links.ts';
import { openExerciseId, useWorkspace } from '../../workspace/store.ts';
import { ChapterGroup } from '../chapter-group.tsx';
import { HashLink } from '../hash-link.tsx';
import { chaptersIn } from '../../content/exercises.ts';
import type { Exercise } from '../../content/exercise.ts';
import { useProgress } from './progress.ts';
import './exercises-panel.css';

function Mark({ exercise: { id, language, starter } }: { exercise: Exercise }): ReactNode {
  const isSolved = useProgress(({ solved }) => solved.has(id));
  const isStarted = useWorkspace(({ snippets }) =>
    snippets.some(snippet => snippet.id === attemptId(id, language) && snippet.code !== starter),
  );
  if (isSolved) return <CircleCheck data-mark="solved" role="img" aria-label="Solved:" />;
  if (isStarted) return <CircleDot data-mark="started" role="img" aria-label="Started:" />;
  return <Circle data-mark="new" />;
}

export function ExercisesPanel(): ReactNode {
  const solved = useProgress(progress => progress.solved);
  const openId = useWorkspace(state => openExerciseId(state.document));
  const chosen = useChosenLanguage();
  // A link may have opened an exercise in another language than the chosen one.
  const language = useWorkspace(({ document }) => (openId ? document.language : chosen));
  const chapters = chaptersIn(language);
  const exercises = chapters.flatMap(chapter => chapter.exercises);
  const currentId = openId ?? exercises.find(({ id }) => !solved.has(id))?.id;
  const countSolved = (list: Exercise[]): number => list.filter(({ id }) => solved.has(id)).length;
  const progress = `${countSolved(exercises)} of ${exercises.length}`;

  return (
    <>
      <ProgressBar
        className="exercise-progress"
        value={countSolved(exercises)}
        maxValue={exercises.length}
        valueLabel={progress}
      >
        {({ percentage }) => (
          <>
            <Label>Solved</Label>
            <span>{progress}</span>
            <div>
              <div style={{ width: `${percentage}%` }} />
            </div>
          </>
        )}
      </ProgressBar>
      <nav className="side-scroll exercise-list" aria-label="Exercises">
        {chapters.map(({ title, exercises: list }) => (
          <ChapterGroup
            key={title}
            title={title}
            note={`${countSolved(list)} of ${list.length}`}
            isCurrent={list.some(({ id }) => id === currentId)}
          >
            {list.map(exercise => (
              <li key={exercise.id}>
                <HashLink
                  className="side-item"
                  href={exerciseHash(exercise.id, exercise.language)}
                  aria-current={exercise.id === openId}
                >
                  <Mark exercise={exercise} />
                  <span>{exercise.title}</span>
                </HashLink>
              </li>
            ))}
          </ChapterGroup>
        ))}
      </nav>
    </>
  );
}

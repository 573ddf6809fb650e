import { ArrowRight, CircleCheck, Eye, Lightbulb, ListChecks, RotateCcw, X } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button, ToggleButton } from 'react-aria-components';
import { CodeView } from '../../editor/code-view.tsx';
import { Message } from '../../editor/message.tsx';
import { languageOf } from '../../languages/registry.ts';
import type { LanguageId } from '../../program/source.ts';
import { runOpened } from '../../run/commands.ts';
import { useView } from '../../state/view.ts';
import { IconButton } from '../../ui/controls.tsx';
import { exerciseHash } from '../../workspace/links.ts';
import { startOver } from '../../workspace/snippet-actions.ts';
import { HashLink } from '../hash-link.tsx';
import { exercisesIn, findExercise } from '../../content/exercises.ts';
import { CheckReport } from './check-report.tsx';
import { type Exercise, nextExercise } from '../../content/exercise.ts';
import { useProgress } from './progress.ts';
import { useCheck } from './use-check.ts';
import '../inline-code.css';
import './task.css';

function Paragraphs({ texts }: { texts: string[] }): ReactNode {
  return texts.map(text => (
    <p key={text}>
      <Message text={text} />
    </p>
  ));
}

function Solutions({ solutions, language }: Exercise): ReactNode {
  return solutions.map((code, index) => {
    const label = index === 0 ? 'A solution' : 'Another way';
    return (
      <div key={code} className="task-solution">
        <h3>{label}</h3>
        <CodeView language={language} code={code} label={label} />
      </div>
    );
  });
}

function Statement({ exercise }: { exercise: Exercise }): ReactNode {
  const exercises = exercisesIn(exercise.language);
  const solvedIn = useProgress(({ solved }) => solved.get(exercise.id));
  return (
    <div className="task-statement" tabIndex={0} role="group" aria-label="Task">
      <div className="task-number">
        <h3>
          Exercise {exercises.indexOf(exercise) + 1} of {exercises.length}
        </h3>
        {solvedIn && (
          <span>
            <CircleCheck /> Solved
            {!solvedIn.includes(exercise.language) && ` in ${languageOf(solvedIn[0]).name}`}
          </span>
        )}
      </div>
      <Paragraphs texts={exercise.task} />
    </div>
  );
}

function OpenTask({ exercise }: { exercise: Exercise }): ReactNode {
  const { state, check, reset } = useCheck(exercise);
  const [help, setHelp] = useState<'hint' | 'solution'>();
  const solved = useProgress(progress => progress.solved);
  const next = nextExercise(exercisesIn(exercise.language), exercise.id, solved);
  const isChecking = state.kind === 'checking';
  const hasPassed = state.kind === 'done' && state.verdict.kind === 'passed';

  const toggleCheck = (): void => {
    setHelp(undefined);
    if (isChecking) reset();
    else void check();
  };
  const restart = (): void => {
    reset();
    startOver(exercise.starter);
    runOpened();
  };
  const helpButton = (name: typeof help, label: ReactNode): ReactNode => (
    <ToggleButton
      className="button"
      isSelected={help === name}
      onChange={isOn => setHelp(isOn ? name : undefined)}
    >
      {label}
    </ToggleButton>
  );

  return (
    <section className="task" aria-label="Exercise">
      <Statement exercise={exercise} />
      <div className="task-actions">
        <Button
          className={hasPassed || isChecking ? 'button' : 'button primary'}
          onPress={toggleCheck}
        >
          {isChecking ? <X /> : <ListChecks />} {isChecking ? 'Cancel' : 'Check'}
        </Button>
        {helpButton(
          'hint',
          <>
            <Lightbulb /> Hint
          </>,
        )}
        {helpButton(
          'solution',
          <>
            <Eye /> Solution
          </>,
        )}
        <IconButton label="Start over" icon={RotateCcw} onPress={restart} />
        {next && (
          <HashLink
            className={hasPassed ? 'button primary' : 'button'}
            href={exerciseHash(next.id, next.language)}
          >
            Next <ArrowRight />
          </HashLink>
        )}
      </div>
      {/* Keyed, so that what was just asked for is not scrolled out of view. */}
      <div
        key={help}
        className="task-details"
        tabIndex={help || state.kind === 'done' ? 0 : undefined}
        role="group"
        aria-label="Help and feedback"
      >
        {help === 'hint' && (
          <div className="task-hint">
            <Paragraphs texts={exercise.hint} />
          </div>
        )}
        {help === 'solution' && <Solutions {...exercise} />}
        <CheckReport exercise={exercise} state={state} onDismiss={reset} />
      </div>
    </section>
  );
}

export function Task({ id, language }: { id: string; language: LanguageId }): ReactNode {
  const exercise = findExercise(id, language);
  useEffect(() => useView.setState({ sideTab: 'exercises' }), []);
  if (exercise?.language === language) return <OpenTask exercise={exercise} />;
  return (
    <p className="callout" data-tone="warning">
      This version of LINQ Lab does not have this exercise. Your code is kept.
    </p>
  );
}

import type { ReactNode } from 'react';
import { EditorPane } from '../editor/editor-pane.tsx';
import { TaskCard } from '../learn/exercises/task-card.tsx';
import { Switch } from '../ui/controls.tsx';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { share } from '../workspace/share.ts';
import { changeDocument, useWorkspace } from '../workspace/store.ts';
import { TitleField } from '../workspace/title-field.tsx';
import { useSettings } from '../state/settings.ts';
import { firstResult } from './start-up.ts';
import { isEmbedded } from '../state/view.ts';
import { runAndShow } from '../run/commands.ts';

const originLabels = {
  sample: 'Sample',
  link: 'From a link',
  snippet: 'Saved',
  exercise: 'Exercise',
};
const copyHint = 'Your first change saves a copy';
const originHints = {
  sample: copyHint,
  link: copyHint,
  snippet: 'In this browser',
  exercise: 'Your attempt is saved in this browser as you type',
};

function SaveState(): ReactNode {
  const kind = useWorkspace(state => state.document.origin.kind);
  const isSaved = kind === 'snippet' || kind === 'exercise';
  const failed = useWorkspace(state => state.saveFailed) && isSaved;
  return (
    <span
      className="save-state"
      data-failed={failed}
      title={failed ? undefined : originHints[kind]}
    >
      {failed ? 'Not saved' : originLabels[kind]}
    </span>
  );
}

export function CodePane(): ReactNode {
  const { editorId, origin, title, code, language, allowNetwork } = useWorkspace(
    state => state.document,
  );
  const isExercise = origin.kind === 'exercise';
  const { theme, runAsYouType } = useSettings();
  const systemTheme = useMediaQuery('(prefers-color-scheme: dark)') ? 'dark' : 'light';

  return (
    <div className="pane">
      <div className="pane-bar code-bar">
        {isExercise ? (
          <h2 className="exercise-title">{title}</h2>
        ) : (
          <TitleField
            className="document-title"
            title={title}
            onRename={title => changeDocument({ title })}
          />
        )}
        <SaveState />
        <div className="code-switches">
          {!isEmbedded && !isExercise && (
            <Switch
              label="Allow network"
              isSelected={allowNetwork ?? false}
              onChange={allowNetwork => changeDocument({ allowNetwork })}
            />
          )}
          <Switch
            label="Run as you type"
            isSelected={runAsYouType}
            onChange={runAsYouType => useSettings.setState({ runAsYouType })}
          />
        </div>
      </div>
      <TaskCard />
      <div className="pane-body">
        <EditorPane
          documentId={editorId}
          text={code}
          language={language}
          loadAfter={firstResult}
          theme={theme === 'system' ? systemTheme : theme}
          onChange={code => changeDocument({ code })}
          onRun={runAndShow}
          onShare={() => void share()}
        />
      </div>
    </div>
  );
}

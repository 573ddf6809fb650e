import type { ReactNode } from 'react';
import { EditorPane } from '../editor/editor-pane.tsx';
import { focusEditor } from '../editor/store.ts';
import { TaskCard } from '../learn/exercises/task-card.tsx';
import { SampleCard } from '../learn/samples/sample-card.tsx';
import { Switch } from '../ui/controls.tsx';
import { useMediaQuery } from '../ui/use-media-query.ts';
import { share } from '../workspace/share.ts';
import { changeDocument, useWorkspace } from '../workspace/store.ts';
import { TitleField } from '../workspace/title-field.tsx';
import { textScales, useSettings } from '../state/settings.ts';
import { SaveStateLabel } from './save-state.tsx';
import { languageOf } from '../languages/registry.ts';
import { followPastedLanguage } from '../workspace/language-choice.ts';
import { InputBox } from './input-box.tsx';
import { LanguageSelect } from './language-select.tsx';
import { firstResult } from './start-up.ts';
import { isEmbedded } from '../state/view.ts';
import { runAndShow, runOpened } from '../run/commands.ts';

export function CodePane(): ReactNode {
  const { editorId, origin, title, code, language, allowNetwork } = useWorkspace(
    state => state.document,
  );
  const { features } = languageOf(language);
  const isExercise = origin.kind === 'exercise';
  const textVersion = useWorkspace(state => state.textVersion);
  const { theme, textSize, runAsYouType } = useSettings();
  const systemTheme = useMediaQuery('(prefers-color-scheme: dark)') ? 'dark' : 'light';

  return (
    <div className="pane">
      <div className="pane-bar code-bar">
        {isExercise ? (
          <h2 className="exercise-title">{title}</h2>
        ) : (
          <TitleField
            key={editorId}
            className="document-title"
            title={title}
            onRename={title => changeDocument({ title })}
            onFinish={focusEditor}
          />
        )}
        <SaveStateLabel />
        {/* An embed saves nothing, so it could not keep an attempt in the other language. */}
        {!(isExercise && isEmbedded) && <LanguageSelect />}
        <div className="code-switches">
          {!isEmbedded && !isExercise && features.includes('network') && (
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
      <SampleCard />
      <TaskCard />
      <div className="pane-body">
        <EditorPane
          documentId={editorId}
          text={code}
          textVersion={textVersion}
          textScale={textScales[textSize] ?? 1}
          language={language}
          loadAfter={firstResult}
          theme={theme === 'system' ? systemTheme : theme}
          onChange={code => changeDocument({ code })}
          onPaste={(text, wasEmpty) => followPastedLanguage(text, wasEmpty, runOpened)}
          onRun={runAndShow}
          onShare={() => void share()}
        />
      </div>
      {features.includes('input') && <InputBox />}
    </div>
  );
}

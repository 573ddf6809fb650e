import type { ReactNode } from 'react';
import { findLanguage, languageOf, languages } from '../languages/registry.ts';
import { chooseLanguage } from '../workspace/language-choice.ts';
import { useWorkspace } from '../workspace/store.ts';
import './language-select.css';

export function LanguageSelect(): ReactNode {
  const current = useWorkspace(state => state.document.language);
  const listed = findLanguage(current) ? languages : [...languages, languageOf(current)];
  return (
    <select
      className="input language-select"
      aria-label="Language"
      value={current}
      onChange={({ target }) => chooseLanguage(target.value)}
    >
      {listed.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </select>
  );
}

// The language of new snippets, and of the samples and exercises that the sidebar leads to.
import { findLanguage } from '../languages/registry.ts';
import { defaultLanguageId, type LanguageId } from '../program/source.ts';
import { type Settings, useSettings } from '../state/settings.ts';
import { isEmbedded } from '../state/view.ts';

const languageIn = ({ language }: Settings): LanguageId =>
  findLanguage(language)?.id ?? defaultLanguageId;

export const chosenLanguage = (): LanguageId => languageIn(useSettings.getState());

export const useChosenLanguage = (): LanguageId => useSettings(languageIn);

export function rememberLanguage(language: LanguageId): void {
  if (!isEmbedded) useSettings.setState({ language });
}

import { create } from 'zustand';
import { defaultLanguageId, type LanguageId } from '../program/source.ts';
import { onLocalChange, readLocal, writeLocal } from './local.ts';

/** How much larger than usual the code and its results are drawn. */
export const textScales = { normal: 1, large: 1.3, largest: 1.7 };

export interface Settings {
  theme: 'system' | 'light' | 'dark';
  /** Where the results stand. */
  split: 'beside' | 'below';
  textSize: keyof typeof textScales;
  runAsYouType: boolean;
  /** That of new snippets. */
  language: LanguageId;
}

const key = 'settings';
const defaults: Settings = {
  theme: 'system',
  split: 'beside',
  textSize: 'normal',
  runAsYouType: false,
  language: defaultLanguageId,
};

function readStored(): Partial<Settings> {
  try {
    return { ...(JSON.parse(readLocal(key) ?? '') as { state?: Partial<Settings> }).state };
  } catch {
    return {};
  }
}

export const useSettings = create<Settings>(() => ({ ...defaults, ...readStored() }));

// Only what changed is written, so that the choices made in other tabs stay.
useSettings.subscribe((settings, before) => {
  const stored = readStored();
  const changes = (Object.keys(settings) as (keyof Settings)[])
    .filter(name => settings[name] !== before[name] && settings[name] !== stored[name])
    .map(name => [name, settings[name]] as const);
  if (changes.length === 0) return;
  const state = { ...stored, ...Object.fromEntries(changes) };
  writeLocal(key, JSON.stringify({ state, version: 1 }));
});

// Tabs look alike. "Run as you type" is not taken over, since it would start this tab's snippet.
onLocalChange(key, () => {
  const { theme, split, textSize } = { ...useSettings.getState(), ...readStored() };
  useSettings.setState({ theme, split, textSize });
});

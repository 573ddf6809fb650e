import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import { readLocal, writeLocal } from './local.ts';

export interface Settings {
  theme: 'system' | 'light' | 'dark';
  /** Where the results stand. */
  split: 'beside' | 'below';
  runAsYouType: boolean;
}

export const useSettings = create<Settings>()(
  persist((): Settings => ({ theme: 'system', split: 'beside', runAsYouType: false }), {
    name: 'settings',
    version: 1,
    storage: createJSONStorage(() => ({
      getItem: readLocal,
      setItem: writeLocal,
      removeItem: key => writeLocal(key, null),
    })),
  }),
);

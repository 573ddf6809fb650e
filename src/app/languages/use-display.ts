import { useEffect } from 'react';
import { create } from 'zustand';
import type { LanguageId } from '../program/source.ts';
import type { Display } from './language.ts';
import { languageOf } from './registry.ts';

const useDisplays = create<ReadonlyMap<LanguageId, Display>>(() => new Map());

/** Undefined until it has been downloaded. */
export function useDisplay(id: LanguageId): Display | undefined {
  const display = useDisplays(displays => displays.get(id));
  useEffect(() => {
    if (display) return;
    languageOf(id)
      .loadDisplay()
      .then(
        loaded => useDisplays.setState(displays => new Map(displays).set(id, loaded), true),
        // Offline, code shows without colours. The editor reports the failed download.
        () => {},
      );
  }, [id, display]);
  return display;
}

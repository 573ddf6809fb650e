import { useSettings } from '../state/settings.ts';
import { isEmbedded } from '../state/view.ts';
import { useMediaQuery } from '../ui/use-media-query.ts';

/** Where the results stand, or `single` for one pane at a time. */
export type Layout = 'beside' | 'below' | 'single';

export function useLayout(): Layout {
  const split = useSettings(state => state.split);
  const isNarrow = useMediaQuery('(width < 720px)');
  const isPhoneOnItsSide = useMediaQuery('(height < 500px) and (width < 1000px)');
  // A reader should see an embed's result without having to look for it.
  if (isEmbedded) return isNarrow ? 'below' : 'beside';
  return isNarrow || isPhoneOnItsSide ? 'single' : split;
}

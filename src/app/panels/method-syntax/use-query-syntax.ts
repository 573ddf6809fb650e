import { useEffect } from 'react';
import { useDisplay } from '../../languages/use-display.ts';
import { useSnippetFacts } from '../../run/offered-tabs.ts';
import { useWorkspace } from '../../workspace/store.ts';

/** Keeps `hasQuerySyntax` true to the text in the editor. */
export function useQuerySyntaxWatch(): void {
  const display = useDisplay(useWorkspace(state => state.document.language));
  useEffect(() => {
    const currentCode = (): string => useWorkspace.getState().document.code;
    async function update(): Promise<void> {
      const code = currentCode();
      // The editor reports a failed download.
      const found = await display?.hasQuerySyntax?.(code).catch(() => false);
      if (code === currentCode()) useSnippetFacts.setState({ hasQuerySyntax: found ?? false });
    }
    void update();
    return useWorkspace.subscribe(({ document }, before) => {
      if (document.code !== before.document.code) void update();
    });
  }, [display]);
}

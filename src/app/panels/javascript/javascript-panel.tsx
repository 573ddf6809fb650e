import { Braces } from 'lucide-react';
import type { ReactNode } from 'react';
import { CodeView } from '../../editor/code-view.tsx';
import { useRun } from '../../run/store.ts';
import { EmptyState } from '../../ui/controls.tsx';

/** TypeScript's colouring covers JavaScript. */
const javascriptColours = 'typescript';

export function JavaScriptPanel(): ReactNode {
  const javascript = useRun(state => state.javascript);
  if (javascript)
    return <CodeView language={javascriptColours} code={javascript} label="Compiled code" />;
  return (
    <EmptyState icon={Braces} title="No compiled code yet">
      Run a snippet to see the JavaScript that it becomes.
    </EmptyState>
  );
}

import { type ReactNode, useEffect, useState } from 'react';
import { compileInWorker } from '../languages/typescript/compiler/client.ts';
import type { Compilation } from '../program/program.ts';
import { useShare } from './share.ts';
import { neededFiles } from '../program/needed-files.ts';
import { useFiles } from '../files/store.ts';

/** The compiler can tell `files.x` from a comment, or from a variable of the same name. */
function useCompilation(code: string): Compilation | undefined {
  const [compiled, setCompiled] = useState<{ code: string; compilation: Compilation }>();
  useEffect(() => {
    if (!code.includes('files')) return;
    compileInWorker(code, {}).then(
      ({ compilation }) => setCompiled({ code, compilation }),
      // A run reports a compiler that is missing.
      () => {},
    );
  }, [code]);
  return compiled?.code === code ? compiled.compilation : undefined;
}

export function NeededFilesNote(): ReactNode {
  const compilation = useCompilation(useShare(state => state.link?.code ?? ''));
  const storedNames = useFiles(state => state.files).map(({ name }) => name);
  const needed = compilation?.ok ? neededFiles(compilation.program, storedNames) : [];
  if (needed.length === 0) return null;

  const list = new Intl.ListFormat('en').format(needed.map(name => `files.${name}`));
  return (
    <p className="callout" data-tone="warning" role="alert">
      This snippet needs {list}, which the link does not hold. Send the data as well, to be added in
      the Data panel under the same name.
    </p>
  );
}

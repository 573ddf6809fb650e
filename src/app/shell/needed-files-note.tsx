import { type ReactNode, useEffect, useState } from 'react';
import type { Compilation } from '../program/program.ts';
import { neededFiles } from '../program/needed-files.ts';
import { useFiles } from '../files/store.ts';
import { compileOnce } from '../run/compile-ahead.ts';
import type { Source } from '../program/source.ts';

/** The compiler can tell `files.x` from a comment, or from a variable of the same name. */
function useCompilation(source: Source): Compilation | undefined {
  const [compiled, setCompiled] = useState<{ source: Source; compilation: Compilation }>();
  useEffect(() => {
    if (!/file/i.test(source.code)) return;
    compileOnce(source, false).then(
      ({ compilation }) => setCompiled({ source, compilation }),
      // A run reports a compiler that is missing.
      () => {},
    );
  }, [source]);
  return compiled?.source === source ? compiled.compilation : undefined;
}

export function NeededFilesNote({ source }: { source: Source }): ReactNode {
  const compilation = useCompilation(source);
  const storedNames = useFiles(state => state.files).map(({ name }) => name);
  const needed = compilation?.ok ? neededFiles(compilation.program.uses, storedNames) : [];
  if (needed.length === 0) return null;

  const list = new Intl.ListFormat('en').format(needed.map(name => `files.${name}`));
  return (
    <p className="callout" data-tone="warning" role="alert">
      This snippet needs {list}, which the link does not hold. Send the data as well, to be added in
      the Data panel under the same name.
    </p>
  );
}

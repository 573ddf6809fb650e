import { Check, FileCode } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { Button } from 'react-aria-components';
import { useDisplay } from '../languages/use-display.ts';
import type { Source } from '../program/source.ts';
import { copy, useShare } from '../workspace/share.ts';

/** Copies the snippet as a program that runs without LINQ Lab, if its language can make one. */
export function StandaloneButton({ source }: { source: Source }): ReactNode {
  const standalone = useDisplay(source.language)?.standalone;
  const isCopied = useShare(state => state.copied === 'Program');
  const [program, setProgram] = useState<string>();
  // Made before the press, because WebKit copies nothing once it has waited.
  useEffect(
    () => void standalone?.create(source.code).then(setProgram, () => {}),
    [standalone, source],
  );
  if (!standalone) return null;
  return (
    <Button
      className="button"
      isDisabled={!program}
      onPress={() => void copy('Program', program ?? '')}
    >
      {isCopied ? <Check /> : <FileCode />} {standalone.label}
    </Button>
  );
}

import { Check, Copy } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import './code-view.css';
import type { Display } from '../languages/language.ts';
import { useDisplay } from '../languages/use-display.ts';
import type { Source } from '../program/source.ts';
import { copyText } from '../ui/clipboard.ts';

/** Longer code is shown plain: an element for each token would make the page slow. */
const maxColouredLength = 100_000;
const noticeMs = 2500;

const copyLabels = { idle: 'Copy', copied: 'Copied', selected: 'Selected: press Ctrl/Cmd+C' };

function colour(code: string, display: Display | undefined): ReactNode {
  if (!display || code.length > maxColouredLength) return code;
  return display.highlight(code).map(({ text, colour }, index) =>
    colour ? (
      <span key={index} className={`code-view-${colour}`}>
        {text}
      </span>
    ) : (
      text
    ),
  );
}

/** Read-only, coloured code with a Copy button. */
export function CodeView({ code, language, label }: Source & { label: string }): ReactNode {
  const element = useRef<HTMLPreElement>(null);
  const [copyState, setCopyState] = useState<keyof typeof copyLabels>('idle');
  const display = useDisplay(language);
  const coloured = useMemo(() => colour(code, display), [code, display]);

  useEffect(() => {
    if (copyState === 'idle') return;
    const timer = setTimeout(() => setCopyState('idle'), noticeMs);
    return () => clearTimeout(timer);
  }, [copyState]);

  async function copy(): Promise<void> {
    if (await copyText(code)) return setCopyState('copied');
    if (element.current) getSelection()?.selectAllChildren(element.current);
    setCopyState('selected');
  }

  return (
    <div className="code-view">
      <button type="button" onClick={copy} aria-live="polite">
        {copyState === 'copied' ? <Check size={14} aria-hidden /> : <Copy size={14} aria-hidden />}
        {copyLabels[copyState]}
      </button>
      <pre ref={element} role="group" aria-label={label} tabIndex={0}>
        <code>{coloured}</code>
      </pre>
    </div>
  );
}

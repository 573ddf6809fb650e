import { monaco } from './monaco.ts';

/** Monaco's tokens and colours, each with the variable of theme.css that it takes. */
const tokens = {
  '': 'text',
  delimiter: 'text',
  keyword: 'code-keyword',
  string: 'code-string',
  regexp: 'code-string',
  number: 'code-number',
  'number.hex': 'code-number',
  type: 'code-type',
  comment: 'code-comment',
};

const colours = {
  foreground: 'text',
  focusBorder: 'accent',
  'textLink.foreground': 'accent',
  'textCodeBlock.background': 'surface-hover',
  'editor.background': 'surface',
  'editor.foreground': 'text',
  'editor.lineHighlightBackground': 'surface-sunken',
  'editor.lineHighlightBorder': 'surface-sunken',
  'editorCursor.foreground': 'accent',
  'editorLineNumber.foreground': 'code-comment',
  'editorLineNumber.activeForeground': 'text',
  'editorBracketMatch.background': 'accent-soft',
  'editorBracketMatch.border': 'border-strong',
  'editorError.foreground': 'danger',
  'editorWarning.foreground': 'warning',
  'editorInfo.foreground': 'accent',
  'editorLightBulb.foreground': 'accent',
  'editorOverviewRuler.errorForeground': 'danger',
  'editorOverviewRuler.infoForeground': 'accent-soft',
  'editorWidget.background': 'surface-raised',
  'editorWidget.border': 'border-strong',
  'editorHoverWidget.background': 'surface-raised',
  'editorHoverWidget.border': 'border-strong',
  'editorSuggestWidget.background': 'surface-raised',
  'editorSuggestWidget.border': 'border-strong',
  'editorSuggestWidget.selectedBackground': 'accent-soft',
  'editorSuggestWidget.selectedForeground': 'text',
  'editorSuggestWidget.selectedIconForeground': 'text',
  'editorSuggestWidget.focusHighlightForeground': 'accent',
  'input.background': 'surface-sunken',
  'list.highlightForeground': 'accent',
  'list.hoverBackground': 'surface-hover',
  'menu.background': 'surface-raised',
  'menu.foreground': 'text',
  'menu.border': 'border-strong',
  'menu.separatorBackground': 'border',
  'menu.selectionBackground': 'accent-soft',
  'menu.selectionForeground': 'text',
  'scrollbar.shadow': 'border',
};

/** Monaco takes only hexadecimal colours, so the browser is asked what each variable comes to. */
function resolve(probe: HTMLElement, variable: string): string {
  probe.style.color = `var(--${variable})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  const hex = channels.slice(0, 3).map(channel => Number(channel).toString(16).padStart(2, '0'));
  return `#${hex.join('')}`;
}

export function applyTheme(scheme: 'light' | 'dark'): void {
  const probe = document.body.appendChild(document.createElement('span'));
  probe.style.colorScheme = scheme;
  probe.style.forcedColorAdjust = 'none';
  const name = `linq-lab-${scheme}`;
  monaco.editor.defineTheme(name, {
    base: scheme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(tokens).map(([token, variable]) => ({
      token,
      foreground: resolve(probe, variable),
    })),
    colors: Object.fromEntries(
      Object.entries(colours).map(([key, variable]) => [key, resolve(probe, variable)]),
    ),
  });
  probe.remove();
  monaco.editor.setTheme(name);
}

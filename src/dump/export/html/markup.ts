const references: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export const escape = (text: string): string => text.replace(/[&<>"]/g, c => references[c]);

/** Word ignores `white-space`, so line breaks are spelled out. */
export const lines = (text: string): string => escape(text).replace(/\r\n?|\n/g, '<br>');

export const span = (style: string, text: string): string =>
  `<span class="${style}">${lines(text)}</span>`;

export const note = (text: string): string => `<p class="note">${lines(text)}</p>`;

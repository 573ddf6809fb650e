const seriesColours =
  '#5746d6 #d9730d #0d9488 #d6336c #2b7de9 #8a9a12 #a855c9 #8c5a3c #6b7280 #c9a100';

/** Plain selectors and colours, since Word knows little CSS. The colours are the light theme's. */
export const style = `
:root { ${seriesColours
  .split(' ')
  .map((colour, index) => `--series-${index + 1}: ${colour};`)
  .join(' ')} }
body { margin: 24px; background: #ffffff; color: #1c2029; font: 10pt 'Segoe UI', Arial, sans-serif; }
h1 { font-size: 16pt; }
h2 { margin: 16pt 0 4pt; font-size: 11pt; }
p, div.output { margin: 4pt 0; white-space: pre-wrap; }
div.block { margin: 4pt 0 14pt; white-space: pre-wrap; }
pre { margin: 0; font: 9pt Consolas, Menlo, monospace; white-space: pre-wrap; }
table { border: 1px solid #c9ced7; border-collapse: collapse; white-space: normal; }
td, th { padding: 2pt 6pt; border: 1px solid #c9ced7; font-size: 10pt; text-align: left; vertical-align: top; white-space: pre-wrap; }
th { background: #f6f7f9; }
svg { white-space: normal; }
.heading { background: #efedfd; color: #4535b8; }
.number { text-align: right; }
.note, .comment, .instruction, .gap { color: #5c6473; }
.nothing { color: #5c6473; font-style: italic; }
.error { color: #bc2a2a; }
.string, .value, .cdata { color: #18743f; }
.tag { color: #6b3fd0; }
.name, .attribute { color: #0b7078; }
`;

import type { CodeFile } from '../../language.ts';

const hasMain = ({ code }: CodeFile): boolean => /\b(?:void|int|Task|>)\s+Main\s*\(/.test(code);
const startsProgram = (file: CodeFile): boolean => file.name === 'Program.cs' || hasMain(file);

/** The parser starts a new file at each such line. The file to read first leads, and gives the name. */
export function joinFiles(files: readonly CodeFile[]): CodeFile {
  const sorted = files.toSorted(
    (a, b) => Number(startsProgram(b)) - Number(startsProgram(a)) || a.name.localeCompare(b.name),
  );
  const parts = sorted.map(({ name, code }) => {
    const fileName = /\.cs$/i.test(name) ? name : `${name}.cs`;
    return `// File: ${fileName}\n${code.replace(/\r\n?/g, '\n').trimEnd()}\n`;
  });
  return { name: sorted[0].name, code: parts.join('\n') };
}

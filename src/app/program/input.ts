/** The lines of the Input box. A last line break ends a line and starts none. */
export function inputLines(input = ''): string[] {
  const lines = input.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

export const withLine = (input: string | undefined, line: string): string =>
  [...inputLines(input), line, ''].join('\n');

// Which of several `Main`s runs is written in the code, so that it is saved and shared with it.
const comment = /^\/\/ Main: (\S+)[ \t]*$/m;

export const mainTypeOf = (code: string): string | undefined => comment.exec(code)?.[1];

export function withMainType(code: string, type: string): string {
  const line = `// Main: ${type}`;
  return comment.test(code) ? code.replace(comment, () => line) : `${line}\n${code}`;
}

// Made by scripts/vite/samples.ts.

declare module 'virtual:samples' {
  const chapters: import('../../content/sample.ts').Chapter[];
  export default chapters;
}

/** Compiled samples by id: the welcome sample alone, and all of them. */
declare module 'virtual:sample-programs/*' {
  const programs: Record<string, import('../../program/program.ts').Program | undefined>;
  export default programs;
}

// Made by scripts/vite/learning.ts.

declare module 'virtual:exercises' {
  const chapters: import('../content/exercise.ts').ExerciseChapter[];
  export default chapters;
}

declare module 'virtual:reference' {
  const operators: import('./reference/operator.ts').Operator[];
  export default operators;
}

declare module 'virtual:reference/csharp' {
  const operators: import('./reference/operator.ts').Operator[];
  export default operators;
}

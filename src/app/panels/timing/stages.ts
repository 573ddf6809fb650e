export const stages = [
  { key: 'compileMs', name: 'Compile', meaning: 'Turning the snippet into JavaScript' },
  { key: 'executeMs', name: 'Execute', meaning: 'Your code and its waits, without the drawing' },
  { key: 'renderMs', name: 'Render', meaning: 'Building and laying out the results' },
] as const;

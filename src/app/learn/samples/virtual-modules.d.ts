// Made by scripts/vite/samples.ts.

declare module 'virtual:sample-contents' {
  type Listing = import('../../content/sample.ts').SampleListing;
  const contents: import('../../content/sample.ts').Chapter<Listing>[];
  export default contents;
}

/** The code of one language's samples by id, or that of the welcome sample by language. */
declare module 'virtual:sample-code/*' {
  const code: Record<string, string>;
  export default code;
}

/** Compiled TypeScript samples by id: the welcome sample alone, and all of them. */
declare module 'virtual:sample-programs/*' {
  const programs: Record<string, import('../../program/program.ts').Program | undefined>;
  export default programs;
}

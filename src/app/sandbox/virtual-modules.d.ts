/** A module bundled into the text of one classic script; see scripts/vite/script-bundle.ts. */
declare module '*?script' {
  const source: string;
  export default source;
}

/** The worker's script, and the code of its packs; see scripts/vite/sandbox-worker.ts. */
declare module 'virtual:sandbox' {
  export const script: string;
  export const packs: Record<
    import('./packs/pack.ts').PackName,
    () => Promise<{ default: Record<string, string> }>
  >;
}

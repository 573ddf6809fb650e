/** A module bundled into the text of one classic script; see scripts/vite/script-bundle.ts. */
declare module '*?script' {
  const source: string;
  export default source;
}

/** The worker of the language in that folder; see scripts/vite/sandbox-worker.ts. */
declare module 'virtual:sandbox/*' {
  export const script: import('./sandbox.ts').SandboxCode['script'];
  export const packs: import('./sandbox.ts').SandboxCode['packs'];
}

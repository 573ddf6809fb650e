/** A module bundled into the text of one classic script; see scripts/vite/script-bundle.ts. */
declare module '*?script' {
  const source: string;
  export default source;
}

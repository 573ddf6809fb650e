// Made by scripts/vite/help.ts.

declare module 'virtual:differences' {
  const html: string;
  export default html;
}

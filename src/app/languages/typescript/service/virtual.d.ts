declare module 'virtual:snippet-typings' {
  const typings: Readonly<Record<string, string>>;
  export default typings;
}

import fixture from '../fixtures/cases.json';

export { fixture };

/** One snippet that declares the cases' data, and dumps each query in turn. */
export const casesSnippet = [
  ...Object.entries(fixture.data).map(([name, rows]) => `const ${name} = ${JSON.stringify(rows)};`),
  ...fixture.cases.map(({ query }) => `dump(${query});`),
].join('\n');

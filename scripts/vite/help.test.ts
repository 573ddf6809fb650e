import { expect, test } from 'vitest';
import { toHelpSection } from './help.ts';

test("a page loses its title, and its headings stand below the section's", () => {
  expect(toHelpSection('# Title\n## `List<T>`').trim()).toBe('<h4><code>List&lt;T&gt;</code></h4>');
});

test('a link to another page names its file, since Help cannot open it', () => {
  expect(toHelpSection('[SQL](sql.md#joins), [above](#values), [web](https://example.org)')).toBe(
    '<p>SQL (<code>docs/guide/sql.md</code>), above, <a href="https://example.org">web</a></p>',
  );
});

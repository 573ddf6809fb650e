import GithubSlugger from 'github-slugger';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { gfmFromMarkdown } from 'mdast-util-gfm';
import { toString } from 'mdast-util-to-string';
import { gfm } from 'micromark-extension-gfm';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { visit } from 'unist-util-visit';
import { describe, expect, test } from 'vitest';

interface Page {
  anchors: string[];
  /** Those within the project, as paths from its root. */
  links: { path: string; anchor?: string }[];
  code: string[];
}

const read = (path: string) => readFileSync(path, 'utf8');

const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map(path => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter(path => pattern.test(path));

function readPage(path: string): Page {
  const page: Page = { anchors: [], links: [], code: [] };
  const slugger = new GithubSlugger();
  const options = { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] };
  visit(fromMarkdown(read(path), options), node => {
    if (node.type === 'heading') page.anchors.push(slugger.slug(toString(node)));
    if (node.type === 'inlineCode' || node.type === 'code') page.code.push(node.value);
    if ('url' in node && !/^\w+:/.test(node.url)) {
      const [target, anchor] = decodeURI(node.url).split('#');
      page.links.push({ path: target ? posix.join(posix.dirname(path), target) : path, anchor });
    }
  });
  return page;
}

/** The project's paths in a text, each up to its first placeholder, such as `<id>` or `*`. */
const pathsIn = (text: string) =>
  Array.from(
    text.matchAll(/(?<![\w./-])(?:src|scripts|e2e|bench|public|docs)\/[\w./-]*/g),
    ([path]) => path.replace(/\.$/, ''),
  );

const paths = ['README.md', 'CONTRIBUTING.md', ...filesIn('docs', /\.md$/)];
const pages = new Map(paths.map(path => [path, readPage(path)]));
const { scripts } = JSON.parse(read('package.json'));

describe.each([...pages])('%s', (_, { links, code }) => {
  test('links to files and headings that exist', () => {
    const broken = links.filter(({ path, anchor }) =>
      anchor ? !pages.get(path)?.anchors.includes(anchor) : !existsSync(path),
    );
    expect(broken).toEqual([]);
  });

  test('names paths that exist', () => {
    expect(code.flatMap(pathsIn).filter(path => !existsSync(path))).toEqual([]);
  });

  test('names npm scripts that exist', () => {
    const names = code.join('\n').match(/(?<=npm run )[\w:-]+/g) ?? [];
    expect(names.filter(name => !(name in scripts))).toEqual([]);
  });
});

test('the README leads to every page', () => {
  const linked = pages.get('README.md')!.links.map(({ path }) => path);
  expect(paths.filter(path => !linked.includes(path))).toEqual(['README.md']);
});

test('the source names pages that exist', () => {
  const named = ['src', 'scripts', 'bench', 'e2e']
    .flatMap(folder => filesIn(folder, /\.tsx?$/))
    .flatMap(path => pathsIn(read(path)))
    .filter(path => path.endsWith('.md'));
  expect(named.filter(path => !existsSync(path))).toEqual([]);
});

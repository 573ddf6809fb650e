import fc from 'fast-check';
import { deflateSync, inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  exerciseHash,
  type LinkContent,
  readHash,
  sampleHash,
  toHash as toHashOf,
} from './links.ts';

const toHash = (content: Partial<LinkContent>) =>
  toHashOf({ code: '', language: 'typescript', ...content });
const pack = (bytes: string | Buffer) => `#code/${deflateSync(bytes).toString('base64url')}/v1`;
const broken = (message: RegExp) => ({ kind: 'broken', message: expect.stringMatching(message) });

describe('links', () => {
  test('are zlib-compressed JSON in base64url, with the version last', async () => {
    const [route, payload, version] = toHash({ code: 'é 😀', title: 'T' }).split('/');
    expect([route, version]).toEqual(['#code', 'v1']);
    expect(payload).toMatch(/^[\w-]+$/);
    const json = inflateSync(Buffer.from(payload, 'base64url')).toString();
    expect(JSON.parse(json)).toEqual({ code: 'é 😀', title: 'T' });
  });

  test('carry any text unchanged', async () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constant('\ud800 \ufeff\r\n\0'));
    await fc.assert(
      fc.asyncProperty(text, text, async (code, title) => {
        expect(await readHash(toHash({ code, title }))).toEqual({
          kind: 'code',
          code,
          language: 'typescript',
          title,
        });
      }),
      { seed: 1 },
    );
  });

  test.each([
    { code: '1', language: 'csharp', title: 'T' },
    { code: '1', language: 'typescript', input: 'Ann\n' },
  ])('are version 2 when version 1 cannot hold %j', async content => {
    const hash = toHash(content);
    const [, payload, version] = hash.split('/');
    expect(version).toBe('v2');
    expect(JSON.parse(inflateSync(Buffer.from(payload, 'base64url')).toString())).toEqual(content);
    expect(await readHash(hash)).toEqual({ kind: 'code', ...content });
  });

  test('name a sample or an exercise by its id', async () => {
    expect(await readHash('#sample/zip')).toEqual({ kind: 'sample', id: 'zip' });
    expect(await readHash('#exercise/top-rated.')).toEqual({ kind: 'exercise', id: 'top-rated' });
  });

  test('are found to be cut, wherever the cut is', async () => {
    const hash = toHash({ code: 'movies.dump()' });
    for (let length = 2; length < hash.length; length++) {
      expect(await readHash(hash.slice(0, length))).toEqual(broken(/cut short/));
    }
  });

  test.each([
    ...['.', ').', '!', '>', '%3E', '%20', '%2520', '%20and%20more', '"', "'s", '*', '_', ']', '/'],
    ...['?utm_source=a/b', '&utm=x', '#x', '%0D%0A', '%E2%80%8B', '%E3%80%82', '…', '|text', '%'],
  ])('survive a trailing %s', async ending => {
    expect(await readHash(toHash({ code: '1' }) + ending)).toMatchObject({ code: '1' });
    expect(await readHash(`#sample/a-1${ending}`)).toEqual({ kind: 'sample', id: 'a-1' });
    expect(await readHash(`#exercise/a-1${ending}`)).toEqual({ kind: 'exercise', id: 'a-1' });
    for (const hash of [sampleHash('a-1', 'csharp'), exerciseHash('a-1', 'csharp')]) {
      expect(await readHash(hash + ending)).toMatchObject({ id: 'a-1', language: 'csharp' });
    }
    expect(await readHash(`#code/abc${ending}`)).toEqual(broken(/cut short/));
  });

  test.each(['%20', '%0D%0A', '=%0A', '%0A%3E%20', '%C2%AD', '%E2%80%8B', '\\'])(
    'survive %s in the middle',
    async insertion => {
      const hash = toHash({ code: '1' });
      const wrapped = hash.slice(0, 12) + insertion + hash.slice(12);
      expect(await readHash(wrapped)).toMatchObject({ code: '1' });
    },
  );

  test.each(['%2F', '%2f', '%252F'])('survive slashes escaped as %s', async slash => {
    const hash = toHash({ code: '1' }).replaceAll('/', slash);
    expect(await readHash(hash)).toMatchObject({ code: '1' });
  });

  test.each([
    ['a missing middle', pack('{"code":"movies.dump()"}').replace(/(?<=code\/.{8}).{4}/, '')],
    ['characters outside base64', '#code/%%%/v1'],
    ['no JSON', pack('movies')],
    ['no code', pack('{"title":"x"}')],
    ['null', pack('null')],
    ['code that is no text', pack('{"code":1}')],
    ['broken UTF-8', pack(Buffer.from('{"code":"\xff"}', 'latin1'))],
    ['no language', pack('{"code":"1"}').replace('/v1', '/v2')],
    ['an unreadable version', '#code/abc/x1'],
  ])('with %s are damaged', async (_, hash) => {
    expect(await readHash(hash)).toEqual(broken(/damaged/));
  });

  test('of a newer format say so', async () => {
    expect(await readHash('#code/anything/v3')).toEqual(broken(/newer format \(v3\)/));
  });

  test('hold 1 MB of code and no more', async () => {
    const ofCode = (code: string) => readHash(pack(JSON.stringify({ code })));
    expect((await ofCode('\n'.repeat(2 ** 20))).kind).toBe('code');
    expect(await ofCode('é'.repeat(2 ** 19 + 1))).toEqual(broken(/1 MB/));
    expect(await readHash(pack(Buffer.alloc(50_000_000, ' ')))).toEqual(broken(/1 MB/));
  });

  test('to samples and exercises name any language but TypeScript', () => {
    expect(sampleHash('zip', 'typescript')).toBe('#sample/zip');
    expect(sampleHash('zip', 'csharp')).toBe('#sample/zip/csharp');
    expect(exerciseHash('top', 'csharp')).toBe('#exercise/top/csharp');
  });

  test('name a sample, or nothing', async () => {
    expect(await readHash('#sample/welcome')).toEqual({ kind: 'sample', id: 'welcome' });
    for (const hash of ['', '#', '#.', '#_=_', '#?utm=x']) {
      expect(await readHash(hash)).toEqual({ kind: 'none' });
    }
  });
});

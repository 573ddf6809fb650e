import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { type IncomingMessage, request, type RequestOptions } from 'node:http';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, test } from 'vitest';
import { serve } from './serve.ts';

const digits = '0123456789'.repeat(10);
const anyPort = { port: 0, host: '127.0.0.1' };
let folder: string;
let url: string;

function write(path: string, content: string | Buffer) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

/** Unlike `fetch`, this sends a path and headers just as they are written. */
async function open(path: string, options: RequestOptions = {}) {
  const [response] = await once(request(url, { ...options, path }).end(), 'response');
  return response as IncomingMessage;
}

async function get(path: string, options?: RequestOptions) {
  const response = await open(path, options);
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const expectStillServing = async () => expect((await get('/')).body).toBe('The app');

// An error that would end the command is uncaught here too, and fails the run.
beforeEach(async () => {
  const parent = mkdtempSync(join(tmpdir(), 'linq-lab-serve-'));
  folder = join(parent, 'app');
  write('../outside.txt', 'Not part of the app');
  write('index.html', 'The app');
  write('assets/a.js', digits);
  write('assets/a.js.gz', gzipSync(digits));
  const served = await serve(folder, anyPort);
  url = served.url;
  return () => {
    served.server.close().closeAllConnections();
    rmSync(parent, { recursive: true });
  };
});

test.each([
  ['?embed', 'index.html', 'text/html; charset=utf-8', 'no-cache'],
  ['a%20b.ts', 'a b.ts', 'text/plain; charset=utf-8', 'no-cache'],
  ['assets/b.wasm', 'assets/b.wasm', 'application/wasm', 'public, max-age=31536000, immutable'],
])('/%s has its type and lifetime', async (address, path, type, lifetime) => {
  write(path, 'Content');
  const response = await fetch(url + address);
  expect(await response.text()).toBe('Content');
  expect(response.headers.get('Content-Type')).toBe(type);
  expect(response.headers.get('Cache-Control')).toBe(lifetime);
});

test.each([
  ['gzip, br', 'gzip'],
  ['br, gzip;q=0.5', 'gzip'],
  ['gzip;q=0', null],
  ['identity', null],
])('a client that accepts %s gets the encoding %s', async (accepted, encoding) => {
  const response = await fetch(`${url}assets/a.js`, { headers: { 'Accept-Encoding': accepted } });
  expect(response.headers.get('Content-Encoding')).toBe(encoding);
  expect(response.headers.get('Content-Type')).toContain('text/javascript');
  expect(await response.text()).toBe(digits);
});

test('an unchanged file is not sent again', async () => {
  const { etag } = (await get('/')).headers;
  expect((await get('/', { headers: { 'If-None-Match': etag } })).status).toBe(304);
});

test.each([
  ['bytes=0-0', 206, '0'],
  ['bytes=-3', 206, '789'],
  ['bytes=98-500', 206, '89'],
  ['bytes=50-10', 416, 'Range Not Satisfiable'],
  ['bytes=100-', 416, 'Range Not Satisfiable'],
  ['bytes=0-1,5-6', 200, digits],
  ['lines=1-2', 200, digits],
])('Range: %s gives %i', async (Range, status, body) => {
  const headers = { Range, 'Accept-Encoding': 'gzip' };
  expect(await get('/assets/a.js', { headers })).toMatchObject({ status, body });
});

describe.each(['identity', 'gzip'])('with the encoding %s', encoding => {
  const headers = { 'Accept-Encoding': encoding };

  test.each([
    ['a missing file', '/assets/missing.js', 404],
    ['a folder', '/assets', 404],
    ['a file as a folder', '/index.html/a', 404],
    ['a very long name', `/${'a'.repeat(5000)}`, 404],
    ['a broken escape', '/%E0%A4%A', 400],
    ['a null byte', '/a%00', 400],
    ['a file outside', '/../outside.txt', 403],
    ['an escaped way outside', '/%2e%2e%2foutside.txt', 403],
  ])('%s is refused, and the refusal is not kept', async (_, path, status) => {
    const response = await get(path, { headers });
    expect(response.status).toBe(status);
    expect(response.headers).not.toHaveProperty('cache-control');
    await expectStillServing();
  });

  test('a build may remove the files, and bring others', async () => {
    rmSync(folder, { recursive: true });
    expect((await get('/assets/a.js', { headers })).status).toBe(404);
    write('index.html', 'A newer and longer app');
    write('assets/b.js', 'New');
    expect((await get('/', { headers })).body).toBe('A newer and longer app');
    expect((await get('/assets/b.js', { headers })).body).toBe('New');
  });
});

test.skipIf(process.platform === 'win32')('a file that cannot be read gives 500', async () => {
  symlinkSync('loop', join(folder, 'loop'));
  expect((await get('/loop')).status).toBe(500);
  await expectStillServing();
});

test('only GET and HEAD are served', async () => {
  expect(await get('/', { method: 'HEAD' })).toMatchObject({ status: 200, body: '' });
  expect((await get('/', { method: 'POST' })).status).toBe(405);
});

test('a client may hang up halfway, or speak no HTTP', async () => {
  write('large.wasm', Buffer.alloc(20_000_000));
  (await open('/large.wasm')).destroy();
  const socket = connect(Number(new URL(url).port), anyPort.host).end('hello\r\n\r\n');
  expect(await text(socket)).toContain('400 Bad Request');
  await expectStillServing();
});

test('an app that was not built is reported at the start', async () => {
  await expect(serve(join(folder, 'assets'), anyPort)).rejects.toThrow('npm run build');
});

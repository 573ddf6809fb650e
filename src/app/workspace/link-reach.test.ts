import { expect, test } from 'vitest';
import { reachOf } from './link-reach.ts';

test.each(
  Object.entries({
    'this computer': ['127.0.0.1', '127.8.0.1', 'localhost', 'lab.localhost', '[::1]', '0.0.0.0'],
    'this network': ['192.168.1.5', '10.0.0.2', '172.20.0.1', '[fd12::1]', 'pc7', 'ann.local'],
    anyone: ['example.org', 'localhost.example.org', '172.32.0.1', '10.example.org', '[2001::1]'],
  }),
)('links that work for %s', (reach, hosts) => {
  for (const host of hosts) expect(reachOf(`http://${host}:5467/#code`), host).toBe(reach);
});

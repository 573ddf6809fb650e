// Installs the dependencies unless they already match the lock file. It runs before anything is
// installed, which is why it alone is plain JavaScript.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const stamp = new URL('node_modules/.installed-lock', root);
const lock = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  // No dependency needs an install script, and ours would only build a second time.
  execSync('npm ci --include=dev --ignore-scripts', { cwd: root, stdio: 'inherit' });
  writeFileSync(stamp, lock);
}

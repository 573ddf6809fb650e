// Installs the dependencies unless they already match the lock file. It runs before anything is
// installed, which is why it alone is plain JavaScript.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const { engines } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const [major, minor] = process.versions.node.split('.').map(Number);
const isSupported = engines.node.split('||').some(range => {
  const [leastMajor, leastMinor] = range.match(/\d+/g).map(Number);
  return major === leastMajor ? minor >= leastMinor : major > leastMajor && range.includes('>=');
});

// On another version npm leaves out the bundler's native part, and the build fails obscurely.
if (!isSupported) {
  console.error(`LINQ Lab needs Node ${engines.node}, and this is ${process.versions.node}.`);
  process.exit(1);
}

const stamp = new URL('node_modules/.installed-lock', root);
const lock = createHash('sha256')
  .update(readFileSync(new URL('package-lock.json', root)))
  .digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  // No dependency needs an install script, and ours would only build a second time.
  execSync('npm ci --include=dev --ignore-scripts', { cwd: root, stdio: 'inherit' });
  writeFileSync(stamp, lock);
}

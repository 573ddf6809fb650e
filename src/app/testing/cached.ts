import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const projectRoot = fileURLToPath(new URL('../../..', import.meta.url));

/** A hash of all that a build step can read: the source, the build scripts and the dependencies. */
function hashInputs(root: string): string {
  const hash = createHash('sha256').update(fs.readFileSync(join(root, 'package-lock.json')));
  const paths = ['src', 'scripts']
    .flatMap(name => fs.readdirSync(join(root, name), { recursive: true, withFileTypes: true }))
    .filter(entry => entry.isFile() && !/\.test(-d)?\.tsx?(\.snap)?$/.test(entry.name))
    .map(entry => join(entry.parentPath, entry.name));
  for (const path of paths.sort()) {
    const content = fs.readFileSync(path);
    hash.update(`${relative(root, path)}\0${content.length}\0`).update(content);
  }
  return hash.digest('hex');
}

/**
 * Gives the result of a slow build step, which must be JSON. The result is kept under `.cache` for
 * other test files and later runs, until any source file other than a test changes.
 */
export async function cached<T>(
  name: string,
  make: () => T | Promise<T>,
  root = projectRoot,
): Promise<T> {
  const folder = join(root, '.cache/tests');
  const file = join(folder, `${name}.json`);
  const inputs = hashInputs(root);
  if (fs.existsSync(file)) {
    const kept = JSON.parse(fs.readFileSync(file, 'utf8')) as { inputs: string; value: T };
    if (kept.inputs === inputs) return kept.value;
  }

  const value = await make();
  // After an edit in the meantime, the value may belong to neither version of the source.
  if (hashInputs(root) === inputs) {
    // Renamed into place, so that another process never reads half a file.
    const draft = join(folder, randomUUID());
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(draft, JSON.stringify({ inputs, value }));
    fs.renameSync(draft, file);
  }
  return value;
}

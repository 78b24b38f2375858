import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Installs a folder's development dependencies if any is missing, or is not the version in its lockfile. */
export function installDependencies(folder) {
  const read = (path) => JSON.parse(readFileSync(join(folder, path), 'utf8'));
  const { packages } = read('package-lock.json');
  const isInstalled = (name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(folder, manifest)) && read(manifest).version === packages[`node_modules/${name}`]?.version;
  };
  if (Object.keys(read('package.json').devDependencies).every(isInstalled)) return;
  console.log(`Installing dependencies in ${folder}…`);
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: folder, stdio: 'inherit' });
}

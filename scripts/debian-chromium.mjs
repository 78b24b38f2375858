// For a machine with no browser: Debian's Chromium, unpacked in the project. It needs no root, and installs nothing.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { root } from './build/paths.mjs';

const home = join(root, 'node_modules/.cache/chromium');
const PACKAGES = ['chromium', 'fonts-dejavu-core'];
const FAMILIES = { 'sans-serif': 'DejaVu Sans', serif: 'DejaVu Serif', monospace: 'DejaVu Sans Mono' };

/** Other distributions have no such package, or one that only points to a snap. */
export const isDebian = () => existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');

/** Downloads the packages and whatever of their needs the machine lacks, and returns the files. */
function download(folder) {
  const [lists, archives] = ['lists', 'archives'].map((name) => join(folder, name));
  for (const store of [lists, archives]) mkdirSync(join(store, 'partial'), { recursive: true });
  const options = [`Dir::State::Lists=${lists}`, `Dir::Cache=${folder}`, `Dir::Cache::Archives=${archives}`];
  const apt = (...words) =>
    execFileSync('apt-get', ['-qq', ...[...options, 'Debug::NoLocking=1'].flatMap((one) => ['-o', one]), ...words], {
      stdio: 'inherit',
    });
  apt('update');
  apt('install', '--download-only', '--no-install-recommends', ...PACKAGES);
  return readdirSync(archives)
    .filter((name) => name.endsWith('.deb'))
    .map((name) => join(archives, name));
}

function fontSettings() {
  const aliases = Object.entries(FAMILIES).map(
    ([generic, family]) => `<alias><family>${generic}</family><prefer><family>${family}</family></prefer></alias>`,
  );
  return `<fontconfig>
    <dir prefix="relative">usr/share/fonts</dir>
    <cachedir prefix="xdg">fontconfig</cachedir>
    <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
    ${aliases.join('')}
  </fontconfig>`;
}

function unpack() {
  console.log('No Chrome or Chromium is installed. Downloading Debian’s.');
  const work = `${home}-download`;
  const unpacked = join(work, 'unpacked');
  for (const file of download(work)) execFileSync('dpkg-deb', ['--extract', file, unpacked]);
  writeFileSync(join(unpacked, 'fonts.conf'), fontSettings());
  // Last, so that a run that is cut short leaves no half of a browser.
  renameSync(unpacked, home);
  rmSync(work, { recursive: true });
}

/** Launch options for it. The first call downloads it. */
export function debianChromium() {
  if (!existsSync(home)) unpack();
  const libraries = ['lib', 'usr/lib']
    .map((top) => join(home, top))
    .filter(existsSync)
    .flatMap((top) => readdirSync(top).map((name) => join(top, name)))
    .filter((folder) => folder.includes('-linux-gnu'))
    // PulseAudio keeps one of its libraries in a folder of its own.
    .flatMap((folder) => [folder, join(folder, 'pulseaudio')]);
  return {
    executablePath: join(home, 'usr/lib/chromium/chromium'),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: [...libraries, process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
      FONTCONFIG_FILE: join(home, 'fonts.conf'),
    },
  };
}

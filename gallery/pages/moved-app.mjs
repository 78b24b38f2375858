// What the site makes of an app in two forms: the page of each form, and the difference between them.
import { SITE_POLICY } from '../../scripts/serve.mjs';
import { countLines, findChanges } from '../moved-app.mjs';
import { diffPane } from './code.mjs';
import { baseOf, each } from './html.mjs';

/** Where each form is, in the example's folder. */
export const FORM_FOLDERS = { before: 'before/', after: '' };

/** The site keeps the app's libraries here, since some hosts refuse to serve a folder called `node_modules`. */
export const VENDOR = 'assets/vendor/';

/** The app's own `index.html`, under the site's policy and ready to be framed and inspected. */
function formPage(html, base) {
  const additions = `<meta http-equiv="Content-Security-Policy" content="${SITE_POLICY}" />
    <script defer src="${base}assets/angular-kin-inspector.js"></script>
    <script defer src="${base}assets/framed.js"></script>`;
  return html.replace('<title>', `${additions}\n    <title>`).replaceAll('"node_modules/', `"${base}${VENDOR}`);
}

/** The files of one form as the site has them, each as its path and its text. */
export function formFiles({ 'index.html': html, ...others }, folder) {
  const files = { ...others, 'app.html': formPage(html, baseOf(folder)) };
  return Object.entries(files).map(([path, text]) => [folder + path, text]);
}

export function formButtons() {
  const button = ([form, title]) =>
    `<button data-page="${FORM_FOLDERS[form]}app.html" aria-pressed="${form === 'after'}">${title}</button>`;
  return each(Object.entries({ before: 'Before', after: 'After' }), button);
}

export function changesSection(forms) {
  const changes = findChanges(forms);
  const shared = Object.keys(forms.after).length - changes.length;
  return `<section id="changes">
    <h2>What changed</h2>
    <p>${countLines(changes, '+')} lines were added and ${countLines(changes, '-')} removed, in ${changes.length} files.
      The other ${shared} files are the same in both.
      <a href="../docs/migrating/">Moving existing code over</a> explains each change.</p>
    ${each(changes, diffPane)}
  </section>`;
}

import { sandboxPolicy } from '../../scripts/serve.mjs';
import { assets, escape, htmlPage, LIBRARIES, PATTERNS_SHEET, SHEETS } from './html.mjs';

export const WAY_OUT = '<p class="way-out">To leave: Esc, then Tab</p>';

const KEY_SIGNS = { ArrowLeft: '←', ArrowRight: '→', ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };

export const programOf = ({ blocks }) => blocks.filter(({ language }) => language !== 'html');
export const scriptOf = ({ name }) => `assets/samples/${name}.js`;

/** What the sample's test does, as a suggestion for the reader. */
function suggest(steps = []) {
  const actions = steps.flatMap((step) => {
    const [, verb, text] = /^(\w+) (.*)/.exec(step);
    if (verb === 'click') return `click <b>${escape(text)}</b>`;
    return verb === 'press' ? `<kbd>${escape(KEY_SIGNS[text] ?? text)}</kbd>` : [];
  });
  return actions.length ? `<p class="try">Try: ${actions.join(' ')}</p>` : '';
}

/** A sample's source, which is given as HTML, beside the place where it runs. */
export function sampleFigure(sample, { source, title }) {
  const blocks = sample.blocks.map(({ name }) => name).join(' ');
  const script = programOf(sample).length ? ` data-script="${scriptOf(sample)}"` : '';
  return `<div class="live" data-blocks="${blocks}" data-title="${escape(title)}"${script}>
    <div class="live-source">${source}</div>
    <div class="live-result">
      <div class="live-sticky">
        <div class="pane-bar"><span class="label">Result</span><button class="restart">Restart</button></div>
        <div class="faults" role="status"></div>
        <div class="stage">${WAY_OUT}</div>
        ${suggest(sample.steps)}
      </div>
    </div>
  </div>`;
}

/** The page inside each sample's frame. */
export function sandboxPage() {
  const base = './';
  return htmlPage({
    base,
    title: 'Sample',
    // A static page cannot know its host. Its script narrows this to that host before any sample runs.
    policy: sandboxPolicy('*'),
    rootClass: 'bare sandbox',
    sheets: assets(base, [PATTERNS_SHEET, ...SHEETS]),
    // The minified AngularJS gives only the codes of its errors.
    scripts: assets(base, ['angular.js', ...LIBRARIES]),
    deferred: assets(base, ['sandbox.js']),
    body: '<body></body>',
  });
}

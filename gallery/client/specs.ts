// Runs a sample that is a set of specs.
import { loadScript } from './libraries';

interface Spec {
  title: string;
}

interface SpecRunner {
  on(event: 'pass' | 'fail', listener: (spec: Spec, error?: Error) => void): SpecRunner;
}

declare const mocha: { setup(options: object): void; run(): SpecRunner };

export async function prepareSpecs(): Promise<void> {
  Object.assign(window, { chai: await import(/* webpackChunkName: "chai" */ 'chai') });
  await loadScript('assets/mocha.js');
  mocha.setup({ ui: 'bdd', reporter: Object });
  // This one looks for Mocha's hooks as it loads.
  await loadScript('assets/angular-mocks.js');
  await loadScript('assets/angular-kin-testing.js');
}

/** Specs move focus, which a frame may do only once the reader is in it. So they wait for a button. */
export function offerSpecs(): void {
  const button = document.body.appendChild(document.createElement('button'));
  const results = document.body.appendChild(document.createElement('div'));
  results.setAttribute('role', 'log');
  const show = ({ title }: Spec, error?: Error): void => {
    const line = results.appendChild(document.createElement('p'));
    line.className = error ? 'failed' : 'passed';
    line.textContent = error ? `✗ ${title}: ${error.message}` : `✓ ${title}`;
  };
  button.textContent = 'Run the specs';
  button.onclick = () => {
    button.remove();
    mocha.run().on('pass', show).on('fail', show);
  };
}

// The script of the frame that runs a sample.
import type angular from 'angular';
import { behaveAsGuest } from './guest';
import { loadLibraries, loadScript, requireLibrary } from './libraries';
import { tellPage, type Run } from './messages';
import { offerSpecs, prepareSpecs } from './specs';
import { start } from './start';

type Program = (require: (name: string) => unknown, exports: object) => void;

declare global {
  interface Window {
    /** A compiled program calls this. */
    defineSample: (program: Program) => void;
  }
}

function report(fault: unknown): void {
  tellPage({ type: 'fault', message: fault instanceof Error ? fault.message : String(fault) });
}

/** The default `$exceptionHandler` logs, so this hears it, and the library's warnings too. */
const reportLogs = [
  '$provide',
  ($provide: angular.auto.IProvideService) => {
    const decorate = (log: angular.ILogService): angular.ILogService =>
      Object.assign(log, { error: report, warn: report });
    $provide.decorator('$log', ['$delegate', decorate]);
  },
];

async function runProgram(script: NonNullable<Run['script']>): Promise<void> {
  let program: Program | undefined;
  window.defineSample = (defined) => (program = defined);
  if ('url' in script) await loadScript(script.url);
  else {
    await loadScript(URL.createObjectURL(new Blob([script.text], { type: 'text/javascript' }))).catch(() => {
      throw new Error(`Edited code cannot run: this server's content policy forbids blob: scripts in sandbox.html.`);
    });
  }
  // The browser has already reported a script that it could not parse.
  if (!program) throw new Error('The program did not start.');
  program(requireLibrary, {});
}

async function run({ markup, source, script }: Run): Promise<void> {
  const libraryModules = await loadLibraries(markup + source);
  const isSpec = /^it\(/m.test(source);
  if (isSpec) await prepareSpecs();
  if (script) await runProgram(script);
  if (isSpec) {
    offerSpecs();
  } else {
    document.body.innerHTML = markup;
    start(document.body, [...(script ? ['app'] : ['kin.tabs', 'kin.accordion', ...libraryModules]), reportLogs]);
  }
}

/** A second policy can only take away from the first. This one takes away the other hosts. */
function keepToOwnHost(): void {
  const content = `default-src 'self' ${location.origin} blob: 'unsafe-inline'`;
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
  );
}

// Outside a sandbox, whoever framed this page could run their code as the site.
if (window.origin === 'null') {
  keepToOwnHost();
  behaveAsGuest();
  window.addEventListener('error', (event) => report(event.error ?? event.message));
  window.addEventListener('unhandledrejection', (event) => report(event.reason));
  window.addEventListener('message', ({ source, data }: MessageEvent<Run>) => {
    if (source === window.parent) run(data).catch(report);
  });
  tellPage({ type: 'ready' });
}

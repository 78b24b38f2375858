import { find, siteUrl } from './dom';
import type { Run } from './messages';
import type { Pane } from './pane';
import { Stage } from './stage';

const TYPING_PAUSE_MS = 500;
const MOST_FAULTS = 5;

/** AngularJS follows a message with a link to its own site, and one about a module with a stack. */
function withoutTrace(message: string): string {
  return message
    .replace(/\s*https?:\/\/errors\.angularjs\.org\S*/g, '')
    .replace(/\n(\s+at |\S*@\w+:).*/g, '')
    .trim();
}

/** Runs the text of some panes in a sandboxed frame, and again when they change. */
export class Sample {
  private readonly stage: Stage;
  private readonly faults: HTMLElement;
  private next?: Run;
  private timer?: number;

  constructor(
    private readonly element: HTMLElement,
    private readonly panes: Pane[],
  ) {
    this.stage = new Stage(find(element, '.stage'));
    this.faults = find(element, '.faults');
    this.stage.messages.on((message) => {
      if (message.type === 'ready') this.stage.frame?.contentWindow?.postMessage(this.next, '*');
      if (message.type === 'fault') this.showFault(message.message);
    });
    for (const pane of panes) pane.changes.on(() => this.runSoon());
    find(element, '.restart').addEventListener('click', () => void this.run());

    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        if (!this.next) void this.run();
      },
      { rootMargin: '600px' },
    );
    observer.observe(element);
  }

  private runSoon(): void {
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.run(), TYPING_PAUSE_MS);
  }

  /** Code that does not compile leaves the last result running, under its error. */
  private async run(): Promise<void> {
    this.faults.textContent = '';
    try {
      this.next = await this.read();
    } catch (error) {
      this.showFault(String(error));
      return;
    }
    const title = `Result: ${this.element.dataset.title ?? ''}`;
    this.stage.show({ sandbox: 'allow-scripts allow-forms', title, src: siteUrl('sandbox.html') });
  }

  private async read(): Promise<Run> {
    const program = this.panes.filter(({ language }) => language !== 'html');
    const markup = this.panes.find(({ language }) => language === 'html')?.text ?? '';
    const source = program.map(({ text }) => text).join('');
    const { script } = this.element.dataset;
    if (!script) return { markup, source };
    if (!program.some(({ isEdited }) => isEdited)) return { markup, source, script: { url: siteUrl(script) } };
    const { compile } = await import(/* webpackChunkName: "editor" */ './editor');
    // An error cites a line, which must be that of its own editor.
    for (const { text } of program) compile(text);
    return { markup, source, script: { text: compile(source) } };
  }

  private showFault(fault: string): void {
    const message = withoutTrace(fault);
    const shown = Array.from(this.faults.children, ({ textContent }) => textContent);
    if (shown.length >= MOST_FAULTS || shown.includes(message)) return;
    const line = this.faults.appendChild(document.createElement('p'));
    const [label, code] = /^\[kin:(\w+)\]/.exec(message) ?? [];
    if (label && code) {
      const link = Object.assign(document.createElement('a'), {
        href: siteUrl(`docs/errors/#${code}`),
        textContent: label,
      });
      line.append(link, message.slice(label.length));
    } else {
      line.append(message);
    }
  }
}

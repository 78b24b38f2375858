// A coordinator's attributes that have no directive. They are read when needed, so they cost no watcher.
import { readNamedChoice } from '../../shared/attributes';
import { kinError, type ErrorCode } from '../../shared/errors';
import { directiveName } from '../../shared/host/directive-name';
import { plainAttribute } from '../browser/dom';
import type { Alignment } from '../browser/reveal';
import type { Declaration } from './declaration';
import { BY_CLICK, isSelector, type Inclusion } from './inclusion';

export type EntryRule = 'memory' | 'nearest' | 'default';

const ALIGNMENTS: Alignment[] = ['nearest', 'center', 'start', 'none'];
const ENTRY_RULES: EntryRule[] = ['memory', 'nearest', 'default'];

/** Each is `undefined` if it is absent or wrong. A wrong value is reported once. */
export class Options {
  private reported?: Set<string>;

  constructor(private readonly declaration: Declaration) {}

  get scroll(): Alignment | undefined {
    return this.choose('focus-scroll', ALIGNMENTS);
  }

  get enter(): EntryRule | undefined {
    return this.choose('focus-enter', ENTRY_RULES);
  }

  get tab(): 'one' | 'all' | undefined {
    return this.choose('focus-tab', ['one', 'all']);
  }

  get include(): Inclusion | undefined {
    const value = this.read('focus-include');
    if (value === '' || value === 'focus-include') return BY_CLICK;
    if (value === undefined || isSelector(value)) return value;
    this.reject('focus-include', value, 'Give a CSS selector, or leave it bare for every ng-click.', 'badselector');
    return undefined;
  }

  get remember(): string | undefined {
    const name = this.read('focus-remember');
    return name === '' ? undefined : name;
  }

  get hover(): boolean | undefined {
    const value = this.read('focus-hover')?.toLowerCase();
    if (value === undefined) return undefined;
    if (['', 'true', 'focus-hover'].includes(value)) return true;
    if (value !== 'false') this.reject('focus-hover', value, 'Leave it bare, or use one of: true, false.');
    return false;
  }

  get repeatMs(): number | undefined {
    const value = this.read('focus-repeat');
    if (!value) return undefined;
    if (/^\d+(\.\d+)?$/.test(value)) return Number(value);
    this.reject('focus-repeat', value, 'Use a number of milliseconds, from 0 up.');
    return undefined;
  }

  /** Reports wrong values now, and not only once a key needs them. */
  check(): unknown {
    return [this.scroll, this.enter, this.hover, this.repeatMs];
  }

  private read(name: string): string | undefined {
    const { element, injector, attrs } = this.declaration;
    const value = plainAttribute(element, name);
    // Until the first digest the element still shows `{{…}}`, while `attrs` has the result, which may hold braces too.
    const mayBeTemplate = value?.includes(injector.get('$interpolate').startSymbol());
    return mayBeTemplate && String(attrs?.[directiveName(name)]).trim() !== value ? undefined : value;
  }

  private choose<Choice extends string>(name: string, choices: Choice[]): Choice | undefined {
    const value = this.read(name);
    return readNamedChoice(value, choices, (advice) => this.reject(name, value ?? '', advice));
  }

  private reject(name: string, value: string, advice: string, code: ErrorCode = 'badvalue'): void {
    const reported = (this.reported ??= new Set());
    if (reported.has(name + value)) return;
    reported.add(name + value);
    this.declaration.report(kinError(code, `has a bad ${name}. ${advice}`, this.declaration.element));
  }
}

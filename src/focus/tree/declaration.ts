import type * as angular from 'angular';
import type { Widget } from '../../shared/focus-contract';
import type { App } from '../../shared/host/app';
import { currentZone, soon } from '../../shared/zone';
import type { AppSettings } from '../settings';

export type Direction = 'horizontal' | 'vertical' | 'grid' | 'spatial' | 'none';

/** How a coordinator's members are arranged. */
export interface Layout {
  direction: Direction;
  /** 0 where a grid's columns are to be measured. */
  columns: number;
  readonly wraps: () => boolean;
  readonly hasTypeahead: () => boolean;
}

/** An object of key names to functions, and the `this` for each. */
export interface KeySource {
  read(): object | undefined;
  receiverOf(name: string, listeners: object): unknown;
}

/** What the directives on one element say, and the way to run its app's code. */
export class Declaration {
  /** Set on a coordinator. */
  layout?: Layout;
  attrs?: angular.IAttributes;
  isNode = false;
  isRoot = false;
  isTrap = false;
  isDisabled = false;
  isDefault?: () => boolean;
  keys?: KeySource;
  /** Set on a widget that has keys of its own. */
  widget?: Widget;
  onReceived?: () => void;
  onLost?: () => void;

  private readonly zone = currentZone();

  constructor(
    readonly element: HTMLElement,
    readonly settings: AppSettings,
    private readonly app: App,
  ) {}

  get injector(): angular.auto.IInjectorService {
    return this.app.injector;
  }

  /** Runs the app's code in the app's zone. What it throws goes to `$exceptionHandler`. */
  run(...tasks: (() => void)[]): void {
    const zone = this.zone ?? this.settings.zone;
    if (zone) zone.run(() => this.app.attempt(tasks));
    else this.app.attempt(tasks);
  }

  /** As `run`, and then a digest, so that the next key finds the page up to date. */
  apply(...tasks: (() => void)[]): void {
    const { root } = this.app;
    this.run(...tasks, () => {
      if (this.isDigesting) root.$evalAsync();
      else root.$apply();
    });
  }

  /** For what starts a digest of its own, as `ng-click` does. */
  afterDigest(task: () => void): void {
    if (this.isDigesting) soon(task);
    else task();
  }

  /** Runs `task` at the end of the next digest, and starts none. */
  afterNextDigest(task: () => void): void {
    this.app.afterNextDigest(task);
  }

  /**
   * Makes a reader for one of the app's expressions, which gives `undefined` if that throws. The error is reported once,
   * and only afterwards: an `$exceptionHandler` that throws it again must not stop the work on other elements.
   */
  guard<Value>(read: () => Value): () => Value | undefined {
    let isFailing = false;
    return () => {
      try {
        const value = read();
        isFailing = false;
        return value;
      } catch (error) {
        if (!isFailing) soon(() => this.report(error as Error));
        isFailing = true;
        return undefined;
      }
    };
  }

  report(error: Error): void {
    this.run(() => {
      throw error;
    });
  }

  get isDigesting(): boolean {
    return this.app.isDigesting();
  }
}

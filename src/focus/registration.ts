import type * as angular from 'angular';
import { Host, hostOf, setHost } from '../shared/host/host';
import { documentOf } from './browser/dom';
import { nodeOf } from './node';
import { FocusPage } from './page';
import type { AppSettings } from './settings';
import { Declaration } from './tree/declaration';
import type { FocusNode } from './types';

const DATA_KEY = '$kinFocusRegistration';

/** An element's part in focus, which all of its focus directives share. It ends with the element or its scope. */
export class Registration {
  readonly declaration: Declaration;
  readonly host: Host;
  private home: FocusPage;

  private constructor(scope: angular.IScope, $element: JQLite, settings: AppSettings) {
    const element = $element[0] as HTMLElement;
    this.host = new Host(scope, $element);
    this.declaration = new Declaration(element, settings, this.host.app);
    this.home = FocusPage.of(documentOf(element));
    this.host.onEnd(() => this.end());
  }

  static of(scope: angular.IScope, $element: JQLite, settings: AppSettings): Registration {
    const known = $element.data(DATA_KEY) as Registration | undefined;
    if (known && !known.host.ended) return known;
    const registration = new Registration(scope, $element, settings);
    $element.data(DATA_KEY, registration);
    return registration;
  }

  get page(): FocusPage {
    const page = FocusPage.of(documentOf(this.declaration.element));
    if (page !== this.home) this.home.handOver();
    return (this.home = page);
  }

  /** Call after each change to the declaration. */
  commit(): void {
    this.page.update(this.declaration);
  }

  controller(): FocusNode {
    const node = nodeOf(this.declaration.element, () => this.page);
    if (!hostOf(node)) setHost(node, this.host);
    return node;
  }

  private end(): void {
    const { page, declaration } = this;
    page.tree.handles.get(declaration.element)?.hooks?.clear();
    page.tree.handles.delete(declaration.element);
    page.remove(declaration);
  }
}

// `header-NAME` on a section's element gives its header the attribute or the directive `NAME`.
import type * as angular from 'angular';
import { directiveName } from '../shared/host/directive-name';
import type { Host } from '../shared/host/host';
import { definitionsNamed } from '../core/lookup/lookup';
import type { Lifetime } from '../shared/messages/owner';
import { linkInstead } from './link-instead';
import { warnOnce } from './warnings/warn';
import { borrowScope, writtenScopeOf } from './written-scope';

export interface HeaderAttribute {
  readonly name: string;
  /** As it was written, with any `{{…}}` still in it. */
  readonly value: string;
}

const PREFIX = /^(?:(?:x|data)[:_-])?header[:_-]/;

function replacesElement({
  transclude,
  templateUrl,
  replace,
}: Partial<Record<'transclude' | 'templateUrl' | 'replace', unknown>>): boolean {
  return !!(transclude || templateUrl || replace);
}

/** Why a header cannot take an attribute, if it cannot. */
function objectionTo(name: string, { app }: Host): string | undefined {
  if (/^(ngD|d|ariaD)isabled$/.test(name)) return 'Write is-disabled.';
  if (/^aria(Selected|Expanded|Current|Controls)$/.test(name)) return 'The header keeps that up to date itself.';
  const isReplaced = definitionsNamed(name, app.injector).some(
    (definition) => definition.restrict?.includes('A') && replacesElement(definition),
  );
  return isReplaced ? 'It would replace the header. Write it without "header-", or inside the heading.' : undefined;
}

/**
 * Call it before the element is linked. From then on `$attrs` holds the results of interpolation, which
 * are the user's data, and must never be compiled.
 */
export function readHeaderAttributes(host: Host, $attrs: angular.IAttributes): HeaderAttribute[] {
  const spellings = $attrs.$attr as Record<string, string>;
  const found: HeaderAttribute[] = [];
  for (const key of Object.keys(spellings)) {
    // The header has classes and an id of its own, so these two are not simply handed on.
    if (!/^header[A-Z]/.test(key) || key === 'headerClass' || key === 'headerId') continue;
    const name = (spellings[key] ?? '').replace(PREFIX, '');
    const objection = objectionTo(directiveName(name), host);
    if (objection) warnOnce(host, 'ignored', `ignores header-${name}. ${objection}`);
    else found.push({ name, value: $attrs[key] as string });
  }
  return found;
}

export function makesLink({ name }: HeaderAttribute): boolean {
  return /^(href|ngHref|ngAttrHref|uiSref|uiState)$/.test(directiveName(name));
}

export function needsClick(attribute: HeaderAttribute): boolean {
  return makesLink(attribute) || directiveName(attribute.name) === 'ngClick';
}

/**
 * Links `attributes` on `header`, until `life` ends. The header's own directives are
 * linked already, and to another scope, so these are compiled on a blank element.
 */
export function linkHeaderAttributes(
  host: Host,
  attributes: readonly HeaderAttribute[],
  header: HTMLElement,
  life: Lifetime,
): void {
  if (!attributes.length) return;
  const blank = header.ownerDocument.createElement(header.localName);
  for (const { name, value } of attributes) blank.setAttribute(name, value);
  const link = host.app.injector.get('$compile')(blank);
  link(borrowScope(writtenScopeOf(host), life), (clone) => clone && linkInstead(clone, header));
}

import angular from 'angular';
import { kinError } from '../shared/errors';
import { setHidden } from '../shared/non-enumerable';
import type { KinController } from '../shared/messages/owner';
import { hostOfOwner } from '../core/controller-tools/owner';
import { explainMissingHeading } from './warnings/ignored';
import { SectionParts } from './parts';
import type { SectionOptions, SectionState } from './state';

/**
 * A header and the panel that it shows: their ids, roles and ARIA states, the `header-NAME` attributes,
 * and content that links on first display. A template draws the header with a `headerDirective`.
 */
export class Section {
  /** The id of the panel, unless its author has written another. */
  readonly id: string;
  declare private readonly parts: SectionParts;

  /** Make it in the constructor of `owner`, a child controller whose directive transcludes. */
  constructor(
    owner: KinController,
    $attrs: angular.IAttributes,
    $transclude: angular.ITranscludeFunction,
    options: SectionOptions,
  ) {
    const host = hostOfOwner(owner);
    if ((host as { isBound?: boolean }).isBound) {
      throw kinError('badowner', "must make its Section in its controller's constructor.", host.node);
    }
    if (!($transclude as unknown)) {
      throw kinError('badowner', 'must have `transclude` in its definition to have a Section.', host.node);
    }
    this.id = `kin-${options.type}-${host.scope.$id}`;
    setHidden(this, 'parts', new SectionParts(owner, $attrs, $transclude, options, this.id));
    if (options.type !== 'disclosure') this.parts.setPanel(angular.element(host.node as Element), $attrs, $transclude);
    if ('heading' in $attrs || $transclude.isSlotFilled('heading')) return;
    host.app.later(() => {
      if (!host.ended) explainMissingHeading(host, $transclude);
    });
  }

  /** The header's element, once a template has drawn it. Of several, it is the one with the id. */
  get header(): HTMLElement | undefined {
    return this.parts.headerElement;
  }

  /** Draws the header, and shows or hides the panel. Until the first call, the panel is hidden. */
  update(state: SectionState): void {
    this.parts.update(state);
  }
}

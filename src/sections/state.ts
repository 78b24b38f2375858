import type { HiddenContent } from '../core/content/panel-content';

/** What a `Section` is, and what it calls. Each function is called in a digest. */
export interface SectionOptions {
  /**
   * Decides the roles and the ARIA states. The panel of a `tab` or a `step` is the owner's element. That
   * of a `disclosure` is the element in the owner's template that has a `bodyDirective`.
   */
  readonly type: 'tab' | 'step' | 'disclosure';
  /** The user has pressed the header. */
  activate(): void;
  /** The hidden panel holds the first invalid field of a submitted form, or what find-in-page has found. */
  reveal(): void;
  /** The user has pressed the header's close control, or Delete. Without this, the header has neither. */
  readonly close?: (() => void) | undefined;
}

/** How a `Section` stands now. */
export interface SectionState {
  /** Whether the panel shows. */
  readonly isShown: boolean;
  /** The header's text. A transclusion slot named `heading` takes its place, if that is filled. */
  readonly heading?: string | undefined;
  /** Classes for the header, as text. */
  readonly headerClass?: string | undefined;
  /** A disabled header cannot be pressed. */
  readonly isDisabled?: boolean | undefined;
  /** Eager content is linked while it is hidden, and always kept. Leave it out if the author has not said. */
  readonly isEager?: boolean | undefined;
  /** Whether the panel slides open and shut. */
  readonly isAnimated?: boolean | undefined;
  /** What becomes of the content when it is hidden again: `keep` by default. */
  readonly whenHidden?: HiddenContent | undefined;
}

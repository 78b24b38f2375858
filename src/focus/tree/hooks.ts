import { emitter } from '../../shared/messages/emitter';
import type { FocusMove, FocusNode, KeyListeners } from '../types';

/** What other directives have attached to one element, through its `FocusNode`. */
export class Hooks {
  readonly received = emitter();
  readonly lost = emitter();
  readonly beforeMove = emitter<FocusMove>();
  keyListeners?: KeyListeners;

  clear(): void {
    this.received.clear();
    this.lost.clear();
    this.beforeMove.clear();
    this.keyListeners = undefined;
  }
}

/** An element's `FocusNode`. Its hooks are made on demand: a list of thousands seldom uses any. */
export interface Handle {
  readonly node: FocusNode;
  hooks?: Hooks;
}

export type { KeyBindings } from '../shared/key-map';
export type { FocusController, FocusMove, FocusNode, FocusProvider, FocusService, KeyListeners } from './types';

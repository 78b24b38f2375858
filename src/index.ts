export { kinModule as default } from './module';

export * from './core-api';
export * from './sections';

export type { KeyBindings } from './focus/input/key-names';
export type { FocusController, FocusMove, FocusNode, FocusProvider, FocusService, KeyListeners } from './focus/types';

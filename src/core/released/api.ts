// Exported only for copies of the patterns that were made before there was a `Section`, which does both jobs.
export { PanelContent, type PanelState } from '../content/panel-content';
export { checkSlots } from './check-slots';

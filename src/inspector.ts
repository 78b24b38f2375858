export { inspect, type Inspected, type InspectedRoute, type Role } from './inspector/inspect';
export type { InspectedItem, InspectedList } from './inspector/lists';
export { showInspector, type PanelOptions } from './inspector/panel';
export { inspectText } from './inspector/text';
export { unreachable } from './inspector/unreachable';

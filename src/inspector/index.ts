export { inspect, type Inspected, type InspectedRoute, type Role } from './inspect';
export type { InspectedItem, InspectedList } from './lists';
export { showInspector, type PanelOptions } from './panel';
export { inspectText } from './text';
export { unreachable } from './unreachable';

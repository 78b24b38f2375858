export { inspect, type Inspected, type InspectedRoute, type Role } from './inspect';
export { showInspector, type PanelOptions } from './panel';
export { inspectText } from './text';

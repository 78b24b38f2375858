// Sections register nothing, so their module is the core's.
export { coreModule as default } from './core/module';

export * from './sections/api';

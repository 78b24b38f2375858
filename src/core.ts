export { coreModule as default } from './core/module';

export * from './core/api';

export { focusModule as default } from './focus/module';

export * from './focus/api';

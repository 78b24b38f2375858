export { bootstrapModule as default } from 'angular-kin/patterns';

require.config({
  shim: { angular: { exports: 'angular' } },
  paths: {
    angular: 'node_modules/angular/angular',
    'angular-kin': 'node_modules/angular-kin/dist/angular-kin.min',
    'angular-kin/core': 'node_modules/angular-kin/dist/angular-kin-core',
    'angular-kin/sections': 'node_modules/angular-kin/dist/angular-kin-sections',
    'angular-kin/aria': 'node_modules/angular-kin/dist/angular-kin-aria',
    'angular-kin/patterns': 'node_modules/angular-kin/dist/angular-kin-patterns',
    'angular-kin/testing': 'node_modules/angular-kin/dist/angular-kin-testing',
    'angular-kin/inspector': 'node_modules/angular-kin/dist/angular-kin-inspector',
  },
});

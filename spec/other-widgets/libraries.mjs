// The files and AngularJS modules of each library. Those that only this suite needs install under `tools`.
import { join } from 'node:path';
import { root } from '../../scripts/bundle.mjs';
import { installDependencies } from '../../scripts/dependencies.mjs';

installDependencies(join(root, 'tools/other-widgets'));

const shared = (file) => `/node_modules/${file}`;
const tool = (file) => `/tools/other-widgets/node_modules/${file}`;

const ANGULAR = shared('angular/angular.min.js');
const BOOTSTRAP_LOOK = shared('bootstrap/dist/css/bootstrap.min.css');

export const LIBRARIES = {
  'ui-bootstrap': {
    files: [BOOTSTRAP_LOOK, ANGULAR, shared('angular-ui-bootstrap/dist/ui-bootstrap-tpls.js')],
    modules: ['ui.bootstrap'],
  },
  Material: {
    files: [
      shared('angular-material/angular-material.min.css'),
      ANGULAR,
      ...['animate', 'aria', 'material'].map((name) => shared(`angular-${name}/angular-${name}.min.js`)),
    ],
    modules: ['ngMaterial'],
  },
  'ui-select': {
    files: [
      BOOTSTRAP_LOOK,
      tool('ui-select/dist/select.min.css'),
      ANGULAR,
      tool('angular-sanitize/angular-sanitize.min.js'),
      tool('ui-select/dist/select.min.js'),
    ],
    modules: ['ngSanitize', 'ui.select'],
  },
  Bootstrap: {
    files: [BOOTSTRAP_LOOK, shared('jquery/dist/jquery.min.js'), shared('bootstrap/dist/js/bootstrap.min.js'), ANGULAR],
    modules: [],
  },
  ngDialog: {
    files: [
      tool('ng-dialog/css/ngDialog.min.css'),
      tool('ng-dialog/css/ngDialog-theme-default.min.css'),
      ANGULAR,
      tool('ng-dialog/js/ngDialog.min.js'),
    ],
    modules: ['ngDialog'],
  },
  'ui-grid': {
    files: [tool('angular-ui-grid/ui-grid.min.css'), ANGULAR, tool('angular-ui-grid/ui-grid.min.js')],
    modules: ['ui.grid', 'ui.grid.cellNav', 'ui.grid.edit'],
  },
  CodeMirror: {
    files: [tool('codemirror/lib/codemirror.css'), ANGULAR, tool('codemirror/lib/codemirror.js')],
    modules: [],
  },
};

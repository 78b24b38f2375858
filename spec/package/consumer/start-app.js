/* global angular, kinInspector */
angular.bootstrap(document.body, ['list', 'kin', 'kin.tabs', 'kin.aria'], { strictDi: true });
document.title = kinInspector.inspectText();

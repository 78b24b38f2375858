/* global angular, kinInspector */
angular.bootstrap(document.body, ['list', 'kin', 'kin.tabs'], { strictDi: true });
document.title = kinInspector.inspectText();

var ids = ['angular-kin/core', 'angular-kin', 'angular-kin/patterns', 'angular-kin/testing', 'angular-kin/inspector'];

require(ids, function (core, kin, patterns, kit, inspector) {
  var isRight = core.route === kin.route && patterns.tabsModule && kit.mount && inspector.inspect;
  if (!isRight || core.default !== 'kin.core' || kin.default !== 'kin')
    throw new Error('A module has the wrong value.');
  require(['script-tags'], function () {
    require(['start-app']);
  });
});

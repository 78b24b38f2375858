var ids = ['angular-kin/core', 'angular-kin', 'angular-kin/patterns', 'angular-kin/testing', 'angular-kin/inspector'];

ids.push('angular-kin/sections', 'angular-kin/aria');

require(ids, function (core, kin, patterns, kit, inspector, sections, aria) {
  if (sections.Choice !== kin.Choice || aria.default !== 'kin.aria') throw new Error('A part has the wrong value.');
  var isRight = core.route === kin.route && patterns.tabsModule && kit.mount && inspector.inspect;
  if (!isRight || core.default !== 'kin.core' || kin.default !== 'kin')
    throw new Error('A module has the wrong value.');
  require(['script-tags'], function () {
    require(['start-app']);
  });
});

module.exports = [
  require('angular-kin/core'),
  require('angular-kin'),
  require('angular-kin/patterns'),
  require('angular-kin/testing'),
  require('angular-kin/inspector'),
  require('angular-kin/sections'),
  require('angular-kin/focus'),
  require('angular-kin/aria'),
];

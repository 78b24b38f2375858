angular.module('backOffice').config([
  'kinAriaProvider',
  function (aria) {
    aria.bootstrap3();
    aria.rules({
      '.stat': { 'aria-pressed': false },
      '.stat.active': { 'aria-pressed': true },
      '.editable': { role: 'button' },
      '.wizard-steps': { role: 'tablist', 'focus-coordinator': true, direction: 'horizontal' },
      '.wizard-steps > li': { role: 'tab', 'aria-selected': false },
      '.wizard-steps > .active': { 'aria-selected': true },
      'th:has(.ascending)': { 'aria-sort': 'ascending' },
      'th:has(.descending)': { 'aria-sort': 'descending' },
    });
  },
]);

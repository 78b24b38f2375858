// Each widget as its own documentation would have it written.
//
// `keys` starts with the step that brings focus to it. Each step after that does something when the widget is alone.
// `tabKeys` go on from there, in set-ups that leave Tab alone. `shows` selects what the widget shows of its state.

const ITEMS = ['Cut', 'Copy', 'Paste'];

const links = (itemRole = '') =>
  ITEMS.map((item) => `<li ${itemRole}><a href="" ng-click="m.chosen = '${item}'">${item}</a></li>`).join('');

const uibDropdown = (options, keys) => ({
  markup: `<div class="btn-group" uib-dropdown ${options}>
    <button id="start" class="btn" uib-dropdown-toggle>Edit</button>
    <ul class="dropdown-menu" uib-dropdown-menu role="menu">${links('role="menuitem"')}</ul>
  </div>`,
  shows: '.dropdown-menu',
  keys: ['focus #start', ...keys],
});
const MENU_KEYS = ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Escape', 'Space', 'ArrowDown', 'Enter'];

const FORM = '<input placeholder="Name"> <input placeholder="Town"> <button>Save</button> <button>Help</button>';
const FORM_KEYS = ['type Al', 'ArrowLeft', 'Tab', 'Tab', 'Tab'];

/** A button that has a service open a dialog, whose template is the one with the id `dialog`. */
const opener = (call, template) =>
  `<button id="start" ng-click="${call}">Open</button><script type="text/ng-template" id="dialog">${template}</script>`;

const uibDatepicker = (options) => ({
  markup: `<div class="input-group" ng-init="m.day = date(2020, 5, 15)">
    <input id="start" class="form-control" uib-datepicker-popup ng-model="m.day" is-open="m.isOpen" ${options}>
  </div>`,
  shows: '.uib-datepicker-popup .uib-day .active',
  keys: ['focus #start', 'ArrowDown', 'Escape', 'ArrowDown', 'ArrowRight', 'ArrowDown', 'PageDown', 'Home', 'Enter'],
});

const uibTypeahead = (options) => ({
  markup: `<input id="start" ng-model="m.colour" uib-typeahead="one for one in colours | filter:$viewValue" ${options}>`,
  shows: '.dropdown-menu .active',
  keys: ['focus #start', 'type g', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Escape', 'type r', 'ArrowDown', 'Enter'],
});

const uiSelect = (options, match) => `<ui-select ng-model="m.colour" theme="bootstrap" ${options}>
  <ui-select-match placeholder="Colour">{{${match}}}</ui-select-match>
  <ui-select-choices repeat="one in colours | filter:$select.search">{{one}}</ui-select-choices>
</ui-select>`;
const singleSelect = (options) => ({
  markup: uiSelect(options, '$select.selected'),
  shows: '.ui-select-choices-row.active',
  keys: ['focus .ui-select-focusser', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter', 'Enter', 'Escape'],
});

const BY_LIBRARY = {
  'ui-bootstrap': {
    dropdown: uibDropdown('', ['Enter', 'Tab', 'Tab', 'Shift+Tab', 'Escape', 'Enter', 'Tab', 'Enter']),
    'dropdown with keyboard-nav': uibDropdown('keyboard-nav', MENU_KEYS),
    'dropdown on body': uibDropdown('dropdown-append-to-body', ['Enter', 'Escape', 'Space', 'click text=Copy']),
    'dropdown on body with keyboard-nav': uibDropdown('dropdown-append-to-body keyboard-nav', MENU_KEYS),
    modal: {
      markup: opener("service('$uibModal').open({ templateUrl: 'dialog' }).result.catch(ignore)", FORM),
      shows: '.modal',
      keys: ['focus #start', 'Enter', 'Tab', ...FORM_KEYS, 'Tab', 'Shift+Tab', 'Escape'],
    },
    'datepicker popup': uibDatepicker(''),
    'datepicker popup on body': uibDatepicker('datepicker-append-to-body="true"'),
    typeahead: uibTypeahead(''),
    'typeahead on body': uibTypeahead('typeahead-append-to-body="true"'),
    rating: {
      markup: '<span uib-rating ng-model="m.stars" ng-init="m.stars = 2" aria-label="Stars"></span>',
      keys: ['focus [role=slider]', 'ArrowRight', 'ArrowUp', 'ArrowLeft', 'ArrowDown'],
    },
    timepicker: {
      markup: '<div uib-timepicker ng-model="m.time" ng-init="m.time = date(2020, 5, 15, 10, 30)"></div>',
      keys: ['focus .hours input', 'ArrowUp', 'ArrowDown', 'ArrowDown'],
      tabKeys: ['Tab', 'ArrowUp', 'Shift+Tab'],
    },
    tabs: {
      markup: `<uib-tabset active="m.tab">
        <uib-tab heading="One">First</uib-tab><uib-tab heading="Two">Second</uib-tab>
      </uib-tabset>`,
      keys: ['focus .uib-tab + .uib-tab a', 'Enter'],
      tabKeys: ['Shift+Tab', 'Enter'],
    },
    accordion: {
      markup: '<uib-accordion><div uib-accordion-group heading="One" is-open="m.isOpen">First</div></uib-accordion>',
      keys: ['focus .accordion-toggle', 'Enter', 'Space', 'Enter'],
    },
  },

  Material: {
    menu: {
      markup: `<md-menu><md-button id="start" ng-click="$mdMenu.open($event)">Edit</md-button><md-menu-content>
        ${ITEMS.map((item) => `<md-menu-item><md-button ng-click="m.chosen = '${item}'">${item}</md-button></md-menu-item>`).join('')}
      </md-menu-content></md-menu>`,
      shows: '.md-active md-menu-content',
      keys: ['focus #start', 'Enter', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Escape', 'Space', 'ArrowDown', 'Enter'],
    },
    select: {
      markup: `<md-select ng-model="m.colour" aria-label="Colour">
        <md-option ng-repeat="one in colours" ng-value="one">{{one}}</md-option>
      </md-select>`,
      shows: '.md-active md-option.md-focused',
      keys: ['focus md-select', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter', 'Space', 'Escape'],
    },
    dialog: {
      markup: opener(
        "service('$mdDialog').show({ templateUrl: 'dialog', targetEvent: $event }).catch(ignore)",
        `<md-dialog aria-label="Form">${FORM.replace('<input', '<input md-autofocus')}</md-dialog>`,
      ),
      shows: 'md-dialog',
      keys: ['focus #start', 'Enter', ...FORM_KEYS, 'Shift+Tab', 'Tab', 'Tab', 'Escape'],
    },
    slider: {
      markup: '<md-slider ng-model="m.level" ng-init="m.level = 50" aria-label="Level"></md-slider>',
      keys: ['focus [role=slider]', 'ArrowRight', 'ArrowRight', 'ArrowLeft'],
    },
    autocomplete: {
      markup: `<md-autocomplete md-items="one in colours | filter:m.search" md-search-text="m.search"
        md-selected-item="m.colour" placeholder="Colour">{{one}}</md-autocomplete>`,
      shows: '.md-autocomplete-suggestion.selected',
      keys: ['focus md-autocomplete input', 'type g', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter'],
    },
    chips: {
      markup: `<md-chips ng-model="m.tags" ng-init="m.tags = ['a', 'b']" placeholder="Tag"></md-chips>`,
      keys: ['focus md-chips input', 'type c', 'Enter', 'Backspace', 'ArrowLeft', 'ArrowLeft', 'ArrowRight', 'Delete'],
    },
    'radio group': {
      markup: `<md-radio-group ng-model="m.colour" ng-init="m.colour = 'Green'" aria-label="Colour">
        <md-radio-button ng-repeat="one in colours" ng-value="one">{{one}}</md-radio-button>
      </md-radio-group>`,
      keys: ['focus md-radio-group', 'ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft'],
    },
    checkbox: {
      markup: '<md-checkbox ng-model="m.isOn">Agree</md-checkbox>',
      keys: ['focus md-checkbox', 'Space', 'Space'],
    },
    'ng-click with ngAria': {
      markup: '<div id="start" ng-click="m.clicks = m.clicks + 1">Count</div>',
      keys: ['focus #start', 'Enter', 'Space'],
    },
    tabs: {
      markup: `<md-tabs md-selected="m.tab">${ITEMS.map((item) => `<md-tab label="${item}">Text</md-tab>`).join('')}</md-tabs>`,
      shows: 'md-tab-item.md-focused',
      keys: ['focus md-tab-item', 'ArrowRight', 'Enter', 'ArrowRight', 'Space', 'ArrowLeft'],
    },
    datepicker: {
      markup: '<md-datepicker ng-model="m.day" ng-init="m.day = date(2020, 5, 15)"></md-datepicker>',
      shows: '.md-pane-open .md-focus',
      keys: ['focus .md-datepicker-triangle-button', 'Enter', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'Home', 'Enter'],
    },
  },

  'ui-select': {
    single: singleSelect(''),
    'single on body': singleSelect('append-to-body="true"'),
    multiple: {
      markup: uiSelect('multiple', '$item'),
      shows: '.ui-select-choices-row.active, .ui-select-match-item.btn-primary',
      keys: ['focus .ui-select-search', 'ArrowDown', 'ArrowDown', 'Enter', 'type r', 'Enter', 'ArrowLeft', 'Backspace'],
    },
  },

  Bootstrap: {
    modal: {
      markup: `<button id="start" data-toggle="modal" data-target="#modal">Open</button>
        <div id="modal" class="modal fade" tabindex="-1" role="dialog">
          <div class="modal-dialog"><div class="modal-content">${FORM}</div></div>
        </div>`,
      shows: '.modal',
      keys: ['focus #start', 'Enter', 'Tab', ...FORM_KEYS, 'Shift+Tab', 'Escape'],
    },
    dropdown: {
      markup: `<div class="dropdown">
        <button id="start" class="btn" data-toggle="dropdown" aria-haspopup="true" aria-expanded="false">Edit</button>
        <ul class="dropdown-menu">${links()}</ul>
      </div>`,
      shows: '.dropdown-menu',
      keys: [
        'focus #start',
        'ArrowDown',
        'ArrowDown',
        'ArrowDown',
        'ArrowUp',
        'Tab',
        'Escape',
        'Enter',
        'Tab',
        'Enter',
      ],
    },
    tabs: {
      markup: `<ul class="nav nav-tabs" role="tablist">
          <li class="active"><a href="#one" role="tab" data-toggle="tab">One</a></li>
          <li><a id="start" href="#two" role="tab" data-toggle="tab">Two</a></li>
        </ul>
        <div class="tab-content"><p id="one" class="tab-pane active">First</p><p id="two" class="tab-pane">Second</p></div>`,
      shows: '.tab-pane',
      keys: ['focus #start', 'Enter'],
      tabKeys: ['Shift+Tab', 'Enter'],
    },
    'radio buttons': {
      markup: `<div class="btn-group" data-toggle="buttons">
        ${ITEMS.map((item) => `<label class="btn"><input type="radio" name="edit" aria-label="${item}">${item}</label>`).join('')}
      </div>`,
      shows: '.btn.active',
      keys: ['focus [type=radio]', 'Space'],
    },
  },

  ngDialog: {
    dialog: {
      markup: opener("service('ngDialog').open({ template: 'dialog', showClose: false })", FORM),
      shows: '.ngdialog',
      keys: ['focus #start', 'Enter', ...FORM_KEYS, 'Tab', 'Shift+Tab', 'Escape'],
    },
  },

  'ui-grid': {
    'cells with editing': {
      markup: `<div ng-init="m.rows = [{ name: 'Ann', town: 'Rome' }, { name: 'Bo', town: 'Oslo' }]">
        <div ui-grid="{ data: m.rows }" ui-grid-cellnav ui-grid-edit style="height: 150px"></div>
      </div>`,
      shows: '.ui-grid-cell-focus',
      keys: ['click text=Ann', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'F2', 'type x', 'Escape', 'ArrowUp', 'Tab'],
    },
  },

  CodeMirror: {
    editor: {
      markup: '<div code-mirror></div>',
      keys: [
        'focus textarea',
        'ArrowRight',
        'ArrowDown',
        'End',
        'Enter',
        'type x',
        'ArrowUp',
        'Home',
        'ArrowLeft',
        'Tab',
      ],
    },
  },
};

/** By a name such as "Material menu". */
export const WIDGETS = Object.fromEntries(
  Object.entries(BY_LIBRARY).flatMap(([library, widgets]) =>
    Object.entries(widgets).map(([name, widget]) => [`${library} ${name}`, { library, ...widget }]),
  ),
);

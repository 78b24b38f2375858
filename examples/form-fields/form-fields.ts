import angular from 'angular';
import kinModule, { ChildController, ChildDirective, ParentController, ParentDirective } from 'angular-kin/core';

const INPUT = '<input ng-model="$ctrl.value">';
const TEMPLATES = {
  stacked: `<label class="field-stacked">{{$ctrl.label}} ${INPUT}</label>`,
  inline: `<label class="field-inline">${INPUT} {{$ctrl.label}}</label>`,
};

class Form extends ParentController<Field> {
  model: Record<string, unknown> = {};
  layout?: keyof typeof TEMPLATES;
}

class Field extends ChildController<Form> {
  name = '';
  ngModel: angular.INgModelController | null = null;
  private own: unknown;

  get template(): string {
    return `form-fields/${this.parent?.layout ?? 'stacked'}.html`;
  }

  /** `ng-model` on the element comes first, then the form's model, then the field's own. */
  get value(): unknown {
    if (this.ngModel) return this.ngModel.$viewValue as unknown;
    return this.parent ? this.parent.model[this.name] : this.own;
  }

  set value(value: unknown) {
    if (this.ngModel) this.ngModel.$setViewValue(value);
    else if (this.parent) this.parent.model[this.name] = value;
    else this.own = value;
  }
}

class FormDirective extends ParentDirective {
  controller = Form;
  override bindToController = { model: '<?', layout: '@?' };
}

class FieldDirective extends ChildDirective {
  controller = Field;
  parent = 'fieldForm';
  override optional = true;
  override require = { ngModel: '?ngModel' };
  override bindToController = { name: '@?', label: '@' };
  template = '<div ng-include="$ctrl.template"></div>';
}

function cacheTemplates($templateCache: angular.ITemplateCacheService): void {
  angular.forEach(TEMPLATES, (template, name) => $templateCache.put(`form-fields/${name}.html`, template));
}

export default angular
  .module('formFields', [kinModule])
  .run(['$templateCache', cacheTemplates])
  .directive('fieldForm', FormDirective.factory())
  .directive('formField', FieldDirective.factory()).name;

import { asChild, BranchController, ChildController, ParentController, ParentDirective } from 'angular-kin';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import { define, service } from '../../support/app';

const THREE = ['$scope', '$element', '$http'];

function inherit(Sub, Base) {
  Sub.prototype = Object.create(Base.prototype, { constructor: { value: Sub } });
  return Object.setPrototypeOf(Sub, Base);
}

/** A subclass that takes a third parameter, as each compiler writes it. */
const DIALECTS = {
  native: (Base) =>
    class Greedy extends Base {
      constructor($scope, $element, $http) {
        super($scope, $element);
        this.$http = $http;
      }
    },
  'ES5 call': (Base) =>
    inherit(function Greedy($scope, $element, $http) {
      const self = Base.call(this, $scope, $element) || this;
      self.$http = $http;
      return self;
    }, Base),
  'Reflect.construct': (Base) =>
    inherit(function Greedy($scope, $element, $http) {
      return Object.assign(Reflect.construct(Base, [$scope, $element], this.constructor), { $http });
    }, Base),
};

/** Builds two of a controller, and returns the warnings. With `isNamed`, it is registered under a name. */
function warningsFor(controller, isNamed) {
  define({ myList: { controller: ParentController }, myPart: { controller: isNamed ? 'Named' : controller } }, [
    '$controllerProvider',
    (provider) => provider.register('Named', controller),
  ]);
  mount('<my-list><my-part></my-part><my-part></my-part></my-list>');
  return service('$log').warn.logs.map(String);
}

describe('an inherited $inject that is too short', () => {
  for (const [dialect, extend] of Object.entries(DIALECTS)) {
    describe(`in ${dialect} style`, () => {
      for (const Base of [ParentController, ChildController, BranchController]) {
        it('gives one warning, with the class and the fix', () => {
          const warnings = warningsFor(extend(Base));
          expect(warnings).to.have.length(1);
          expect(warnings[0]).to.match(/^\[kin:noinject\] <my-part.*Greedy takes 3.*only 2.*\$inject of its own/);
        });
      }

      it('warns of a controller that is registered by name', () => {
        expect(warningsFor(extend(ChildController), true)).to.have.length(1);
      });

      it('is no matter with a $inject of its own, which leaves the base alone', () => {
        expect(warningsFor(Object.assign(extend(ChildController), { $inject: THREE }))).to.eql([]);
        expect(ChildController.$inject).to.eql(['$scope', '$element']);
      });

      for (const isNamed of [false, true]) {
        it(`is no matter in an inline array${isNamed ? ' under a name' : ''}`, () => {
          expect(warningsFor([...THREE, extend(ChildController)], isNamed)).to.eql([]);
        });
      }
    });
  }

  it('warns when it comes from a static field of a class in between', () => {
    class Between extends ChildController {
      static $inject = ['$scope', '$element'];
    }
    expect(warningsFor(DIALECTS.native(Between))).to.have.length(1);
  });

  it('warns, under a name too, when a class in between assigned it', () => {
    const Between = Object.assign(class extends ChildController {}, { $inject: ['$scope', '$element'] });
    expect(warningsFor(DIALECTS.native(Between), true)).to.have.length(1);
  });

  it('warns of a subclass that inherits the constructor as well', () => {
    expect(warningsFor(class Heir extends DIALECTS.native(ChildController) {}).join()).to.match(/Heir takes 3/);
  });

  it('is no matter to a subclass that takes fewer, and supplies the rest', () => {
    class Modest extends DIALECTS.native(ChildController) {
      constructor($scope, $element) {
        super($scope, $element, {});
      }
    }
    expect(warningsFor(Modest)).to.eql([]);
  });

  it('is no matter when the inherited one is long enough', () => {
    const Between = Object.assign(class extends ChildController {}, { $inject: THREE });
    expect(warningsFor(DIALECTS.native(Between))).to.eql([]);
  });

  it('warns of a class whose base calls asChild', () => {
    class Plain {
      static $inject = ['$scope', '$element'];
      constructor($scope, $element) {
        asChild(this, $scope, $element);
      }
    }
    expect(warningsFor(DIALECTS.native(Plain))).to.have.length(1);
  });

  it('warns of a definition too', () => {
    class Basic extends ParentDirective {
      static $inject = ['$q'];
      controller = ParentController;
    }
    class Fancy extends Basic {
      constructor($q, $http) {
        super($q);
        this.$http = $http;
      }
    }
    define({ myList: Fancy.factory() });
    mount('<my-list></my-list>');
    expect(service('$log').warn.logs.join()).to.match(/^\[kin:noinject\] Fancy takes 2/);
  });
});

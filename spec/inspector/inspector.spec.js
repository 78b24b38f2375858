import { ChildController, ParentController, route, sharedKey } from 'angular-kin';
import { inspect, inspectText, showInspector } from 'angular-kin/inspector';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import sinon from 'sinon';
import { define } from '../support/app';

describe('inspector', () => {
  class Desk extends ParentController {
    edit = route('edits');
    print = route('prints');
  }
  class Editor extends ChildController {
    addedToParent(desk) {
      desk.edit.respondWith(() => {}, this);
    }
  }
  let view;
  beforeEach(() => {
    define({ myDesk: { controller: Desk }, myEditor: { controller: Editor } }, [
      '$compileProvider',
      (provider) => void provider.debugInfoEnabled(false),
    ]);
    view = mount(`<div kin-coordinator>
      <my-editor id="far" kin-parent="<b>desk" ng-if="!off"></my-editor>
      <my-desk data-kin-name="<b>desk"><nav focus-coordinator><button></button></nav></my-desk></div>`);
    view
      .controller()
      .get(sharedKey('shared', () => ({ find: route('finds') })))
      .find.respondWith(function search() {});
    view.find('button').focus();
  });

  it('prints the tree, with children under their parents, responders and focus', () => {
    expect(inspectText(view.element).split('\n')).to.eql([
      '<div> coordinator',
      '  route finds → search()',
      '  <my-desk> parent named "<b>desk"',
      '    route edits → <my-editor#far>',
      '    route prints → no responder',
      '    <my-editor#far> child',
      '    <nav> focus-coordinator',
      '      <button> (focused)',
    ]);
  });

  it('gives the same as data, for the page', () => {
    const [desk] = inspect()[0].children;
    expect(desk.controllers.myDesk).to.equal(view.controller('myDesk'));
    expect(desk.routes[0].responderElement).to.equal(view.find('#far'));
  });

  it('shows a live panel of text that outlines what is pointed at, and goes whole', () => {
    const clock = sinon.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    const close = showInspector();
    try {
      const panel = document.querySelector('.kin-inspector');
      const row = [...panel.querySelectorAll('div div')].find(({ textContent }) => textContent.startsWith('<button>'));
      row.dispatchEvent(new MouseEvent('mouseover'));
      const width = (element) => Math.round(element.getBoundingClientRect().width);
      expect(width(document.querySelector('.kin-inspector-outline'))).to.equal(width(view.find('button')));
      view.update({ off: true });
      clock.tick(250);
      expect(panel.textContent).to.contain('edits → no responder').and.contain('"<b>desk"');
    } finally {
      close();
      const timers = clock.countTimers();
      clock.restore();
      expect([timers, document.querySelector('[class^=kin-inspector]')]).to.eql([0, null]);
    }
  });

  it('tells a data-kin-coordinator from a focus coordinator', () => {
    expect(inspect(mount('<div data-kin-coordinator></div>').element)[0].roles).to.eql(['coordinator']);
  });

  it('refuses a root that is no element', () => {
    for (const root of [null, '#app']) expect(() => inspect(root)).to.throw('[kin:noelement]');
  });

  it('leaves no panel or timer when its root is refused', () => {
    const clock = sinon.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    try {
      expect(() => showInspector({ root: '#app' })).to.throw('[kin:noelement]');
      expect([clock.countTimers(), document.querySelector('[class^=kin-inspector]')]).to.eql([0, null]);
    } finally {
      clock.restore();
    }
  });
});

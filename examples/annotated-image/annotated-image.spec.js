import angular from 'angular';
import { assertNoLeaks, mount } from 'angular-kin/testing';
import { expect } from 'chai';
import module from './annotated-image';
import demo from './demo.html';

describe('example: annotated image', () => {
  let view;
  const pressed = () => view.findAll('[aria-pressed=true]').map((button) => button.textContent);
  const pictures = () => view.findAll('canvas').map((canvas) => canvas.toDataURL());
  const clickPicture = (x, y) => {
    const { left, top } = view.find('canvas').getBoundingClientRect();
    view.find('canvas').dispatchEvent(new MouseEvent('click', { clientX: left + x, clientY: top + y }));
  };
  beforeEach(angular.mock.module(module));
  beforeEach(() => (view = mount(demo)));

  it('selects and adds by clicking the picture', () => {
    clickPicture(90, 110);
    expect(pressed()).to.eql(['2. Summit']);
    clickPicture(20, 20);
    expect(pressed()).to.eql(['3. Note 3']);
  });

  for (const part of ['annotation-list', 'annotation-controls']) {
    it(`redraws its own picture only, from the ${part}`, () => {
      const before = pictures();
      view.find(`${part} button`).click();
      expect(pictures().map((picture, index) => picture === before[index])).to.eql([false, true]);
    });
  }

  it('leaves nothing behind', () => assertNoLeaks(() => mount(demo)));
});

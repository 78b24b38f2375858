import angular from 'angular';
import { mount, press } from 'angular-kin/testing';
import { expect } from 'chai';
import demo from './demo.html';
import module from './tv-home';

describe('example: TV home screen', () => {
  beforeEach(angular.mock.module(module));

  it('opens a tile that loaded late, and comes back to it', async () => {
    const view = mount(demo);
    angular.mock.inject(['$timeout', ($timeout) => $timeout.flush()]);
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowRight', 'Enter']) press(key);
    expect(view.find('[role=dialog] h3').textContent).to.equal('Glacier Diaries');
    press(10009);
    await Promise.resolve();
    expect(document.activeElement.textContent.trim()).to.equal('Glacier Diaries');
  });
});

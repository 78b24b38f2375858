import { expect } from 'chai';
import sinon from 'sinon';
import { service } from '../support/app';
import { byId } from '../support/keyboard';
import { load, start } from './support';

const said = (politeness = 'polite', top = document) =>
  Array.from(top.querySelectorAll(`[aria-live=${politeness}] > *`), (line) => line.textContent);

describe('kinAnnouncer', () => {
  let clock, announce;

  beforeEach(async () => {
    load();
    await start(
      '<dialog id="native"><button></button></dialog><div id="modal" hidden role="dialog" aria-modal="true"></div>',
    );
    ({ announce } = service('kinAnnouncer'));
    clock = sinon.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  });
  afterEach(() => clock.restore());

  it('puts an empty region in the page first, and then every message, as text', () => {
    for (const text of ['Saved', 'Saved', '<b>{{1}}</b>']) announce(text);
    announce('Failed', 'assertive');
    clock.tick(50);
    expect([document.querySelectorAll('[aria-live]').length, said()]).to.eql([2, []]);
    clock.tick(100);
    expect([said(), said('assertive')]).to.eql([['Saved', 'Saved', '<b>{{1}}</b>'], ['Failed']]);
    clock.tick(10000);
    expect(said()).to.eql([]);
  });

  it('speaks inside a modal dialog, also one that opens just afterwards', () => {
    announce('One');
    byId('native').showModal();
    clock.tick(1000);
    expect(said('polite', byId('native'))).to.eql(['One']);
    byId('native').close();
    byId('modal').hidden = false;
    announce('Two');
    clock.tick(1000);
    expect(said('polite', byId('modal'))).to.eql(['Two']);
  });

  it('says again outside what a closing dialog has cut off', () => {
    byId('modal').hidden = false;
    announce('Saved');
    clock.tick(300);
    byId('modal').remove();
    clock.tick(1000);
    expect(said()).to.eql(['Saved']);
  });

  it('does not use a region that a dialog has hidden', () => {
    announce('One');
    clock.tick(1000);
    document.body.lastChild.setAttribute('aria-hidden', 'true');
    announce('Two');
    clock.tick(1000);
    expect([said(), document.body.lastChild.hasAttribute('aria-hidden')]).to.eql([['Two'], false]);
  });

  it('refuses what is no text or no politeness', () => {
    for (const args of [[], [{}], ['Saved', 'rude']]) expect(() => announce(...args)).to.throw('[kin:badvalue]');
  });

  it('ends with the app', () => {
    announce('One');
    clock.tick(200);
    service('$rootScope').$destroy();
    announce('Two');
    expect([clock.countTimers(), document.querySelector('[aria-live]')]).to.eql([0, null]);
  });
});

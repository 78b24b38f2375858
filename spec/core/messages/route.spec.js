import { route } from 'angular-kin';
import { expect } from 'chai';
import { service } from '../../support/app';

describe('route', () => {
  it('returns what its responder does, with respondWith detached', () => {
    const add = route('sums');
    const { respondWith } = add;
    respondWith((a, b) => a + b);
    expect(add(2, 3)).to.equal(5);
  });

  it('lets the newest responder answer, and the one before take over', () => {
    const ask = route('questions');
    const scope = service('$rootScope').$new();
    ask.respondWith(() => 'first');
    const stopSecond = ask.respondWith(() => 'second');
    ask.respondWith(() => 'third', scope);
    expect(ask()).to.equal('third');
    stopSecond();
    expect(ask()).to.equal('third');
    scope.$destroy();
    expect(ask()).to.equal('first');
  });

  it('names itself when nobody responds', () => {
    const edit = route('edits');
    expect(edit.hasResponder()).to.equal(false);
    expect(edit).to.throw(/^\[kin:noresponder\] .*"edits".*respondWith/);
  });

  describe('with wait', () => {
    it('answers early calls in order when a responder comes, and later ones at once', async () => {
      const double = route('doubles', { wait: true });
      const asked = [];
      const answers = [double(1), double(2)];
      double.respondWith((number) => asked.push(number) && number * 2);
      answers.push(double(3));
      expect(asked).to.eql([1, 2, 3]);
      expect(await Promise.all(answers)).to.eql([2, 4, 6]);
    });

    it('rejects only the call that throws, and keeps the rest waiting if the responder leaves', async () => {
      const ask = route('questions', { wait: true });
      const answers = [ask().catch((error) => error.message), ask()];
      const scope = service('$rootScope').$new();
      ask.respondWith(() => {
        scope.$destroy();
        throw new Error('no');
      }, scope);
      ask.respondWith(() => 'yes');
      expect(await Promise.all(answers)).to.eql(['no', 'yes']);
    });
  });
});

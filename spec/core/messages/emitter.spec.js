import { emitter } from 'angular-kin';
import { expect } from 'chai';
import sinon from 'sinon';
import { service } from '../../support/app';

describe('emitter', () => {
  let source, heard;
  const hear = (value) => heard.push(value);
  beforeEach(() => {
    source = emitter();
    heard = [];
  });

  it('calls handlers oldest first, until they unsubscribe', () => {
    const stop = source.on((value) => hear(`a${value}`));
    source.on((value) => hear(`b${value}`));
    source.emit(1);
    stop();
    stop();
    source.emit(2);
    expect(heard).to.eql(['a1', 'b1', 'b2']);
  });

  it('calls a once handler once, even if it emits again', () => {
    source.once((value) => {
      hear(value);
      source.emit(2);
    });
    source.emit(1);
    expect(heard).to.eql([1]);
    expect(source.hasHandlers()).to.equal(false);
  });

  it('takes a handler off, once handlers included, and clears all', () => {
    source.on(hear);
    source.once(hear);
    source.off(hear);
    expect(source.hasHandlers()).to.equal(false);
    source.map(String).on(hear);
    source.off(hear);
    expect(source.hasHandlers()).to.equal(true);
    source.clear();
    source.emit(1);
    expect(heard).to.eql([]);
  });

  it('skips handlers that are added or removed during an emit', () => {
    source.on(() => {
      source.on(() => hear('late'));
      stop();
    });
    const stop = source.on(() => hear('removed'));
    source.emit();
    expect(heard).to.eql([]);
  });

  it('derives streams that hold nothing until they are used', () => {
    const years = source
      .ofType(Date)
      .map((date) => date.getUTCFullYear())
      .filter((year) => year > 2000);
    expect(source.hasHandlers()).to.equal(false);
    years.once(hear);
    expect(years.hasHandlers()).to.equal(true);
    for (const value of ['2020', new Date('1999'), new Date('2010'), new Date('2011')]) source.emit(value);
    expect(heard).to.eql([2010]);
    expect(source.hasHandlers()).to.equal(false);
  });

  it('runs every handler before it throws, and loses no error', () => {
    const [one, two] = [new Error('one'), new Error('two')];
    source.on(sinon.stub().throws(one));
    source.on(hear);
    expect(() => source.emit(1)).to.throw(one);
    source.on(sinon.stub().throws(two));
    expect(() => source.emit(2))
      .to.throw(/\[kin:several\].*one.*two/)
      .with.deep.property('errors', [one, two]);
    expect(heard).to.eql([1, 2]);
  });

  it('ends a subscription with its scope, and releases the scope when it ends first', () => {
    const scope = service('$rootScope').$new();
    source.on(hear, scope)();
    expect(scope.$$listenerCount.$destroy).to.equal(undefined);
    source.on(hear, scope);
    scope.$destroy();
    expect(source.hasHandlers()).to.equal(false);
  });

  it('ignores a subscription whose owner has already ended', () => {
    const scope = service('$rootScope').$new();
    const owners = [scope, scope.$new(), scope.$new(true)];
    scope.$destroy();
    for (const owner of owners) source.on(hear, owner);
    expect(source.hasHandlers()).to.equal(false);
  });

  it('rejects a bad handler or owner, and subscribes nothing', () => {
    expect(() => source.on('hear')).to.throw('[kin:badhandler]');
    expect(() => source.on(hear, {})).to.throw('[kin:badowner]');
    expect(source.hasHandlers()).to.equal(false);
  });

  it('is no promise, and its read-only view cannot emit', () => {
    const view = source.asReadonly();
    view.on(hear);
    source.emit(1);
    expect(heard).to.eql([1]);
    expect([source.then, view.emit, view.clear]).to.eql([undefined, undefined, undefined]);
  });
});

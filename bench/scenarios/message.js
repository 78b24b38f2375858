import { emitter } from 'angular-kin';
import { check, range, time, withApp } from '../harness.js';

const [BRANCHES, LEAVES] = [100, 99];

/** `start` returns a way to listen on a scope, and a way to send. */
const contender = (start, messages) => () =>
  withApp([], '', {}, async (root) => {
    const [listen, send] = start(root);
    let heard = 0;
    range(BRANCHES).forEach(() => {
      const branch = root.$new();
      const leaves = range(LEAVES).map(() => branch.$new());
      listen(leaves[LEAVES >> 1], () => heard++);
    });
    const [elapsed] = await time(() => range(messages).forEach((value) => send(value)));
    check(heard, messages * BRANCHES, 'Deliveries');
    return [(elapsed / messages) * 1000];
  });

export const message = {
  rounds: 21,
  contenders: {
    kin: contender(() => {
      const news = emitter();
      return [(scope, handler) => news.on(handler, scope), news.emit];
    }, 5000),
    $broadcast: contender(
      (root) => [(scope, handler) => scope.$on('news', handler), (value) => root.$broadcast('news', value)],
      100,
    ),
  },
  rows: [{ title: 'One message to 100 listeners among 10,000 scopes', unit: 'µs' }],
};

// One Karma run. It sends its counts to the process that started it.
import { join } from 'node:path';
import karma from 'karma';
import { root } from './bundle.mjs';

const config = await karma.config.parseConfig(
  join(root, 'karma.conf.js'),
  {},
  { promiseConfig: true, throwErrors: true },
);
let counts = { passed: 0, failed: 0 };
const server = new karma.Server(config, (exitCode) => {
  if (process.send) process.send(counts, () => process.exit(exitCode));
  else process.exit(exitCode);
});
server.on('run_complete', (_, { success, failed }) => (counts = { passed: success, failed }));
await server.start();

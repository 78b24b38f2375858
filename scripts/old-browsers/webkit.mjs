// WebKitGTK, over WebDriver, on a virtual display.
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { poll, startProcess } from './processes.mjs';

function findMiniBrowser() {
  const found = readdirSync('/usr/lib')
    .flatMap((platform) => ['4.1', '4.0'].map((api) => `/usr/lib/${platform}/webkit2gtk-${api}/MiniBrowser`))
    .find(existsSync);
  if (!found) throw new Error('No WebKitGTK found. On Debian, install webkit2gtk-driver and xvfb.');
  return found;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs in the page. WebDriver has no word for the console, and cannot run a script before the page's own. */
function recordErrors() {
  const errors = (window.recordedErrors = []);
  window.addEventListener('error', ({ message }) => errors.push(message));
  window.addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  console.error = (...args) => errors.push(args.join(' '));
}

export async function startWebKit({ width, height }) {
  const binary = findMiniBrowser();
  const screen = `${width + 200}x${height + 200}x24`;
  const display = await startProcess('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', screen]);
  const [, number] = await display.printed(/^(\d+)\n/m);
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${number}`, NO_AT_BRIDGE: '1' };
  const driver = await startProcess('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], env);

  async function request(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await poll(
    () => request('GET', '/status').catch(() => false),
    () => `WebKitWebDriver to start:\n${driver.output()}`,
  );

  const capabilities = { alwaysMatch: { 'webkitgtk:browserOptions': { binary, args: ['--automation'] } } };
  const { sessionId } = await request('POST', '/session', { capabilities });
  const post = (path, body) => request('POST', `/session/${sessionId}${path}`, body);
  const evaluate = (expression) => post('/execute/sync', { script: `return ${expression}`, args: [] });

  const frame = await evaluate('({ width: outerWidth - innerWidth, height: outerHeight - innerHeight })');
  await post('/window/rect', { width: width + frame.width, height: height + frame.height });

  const sendKey = (type, { webDriver, keyCode }) => {
    if (!webDriver) throw new Error(`WebDriver cannot press the key code ${keyCode}.`);
    return post('/actions', { actions: [{ type: 'key', id: 'keyboard', actions: [{ type, value: webDriver }] }] });
  };
  const sendMouse = (...actions) => post('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });

  return {
    async goto(url) {
      await post('/url', { url });
      await evaluate(`(${recordErrors})()`);
    },
    evaluate,
    keyDown: (key) => sendKey('keyDown', key),
    keyUp: (key) => sendKey('keyUp', key),
    moveMouse: (x, y) => sendMouse({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }),
    click: () => sendMouse({ type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
    screenshot: () => request('GET', `/session/${sessionId}/screenshot`),
    errors: () => evaluate('window.recordedErrors'),
    async close() {
      try {
        await request('DELETE', `/session/${sessionId}`);
      } finally {
        await driver.stop();
        await display.stop();
      }
    },
  };
}

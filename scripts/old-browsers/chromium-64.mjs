// Chromium 64, over the DevTools protocol. Playwright and Puppeteer both need a newer one.
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { root } from '../build/paths.mjs';
import { installDependencies } from '../dependencies.mjs';
import { poll, startProcess } from './processes.mjs';

const tools = join(root, 'tools/old-browsers');
const FLAGS = ['--headless', '--no-sandbox', '--no-zygote', '--single-process', '--disable-gpu'];

function unpack() {
  installDependencies(tools);
  const file = join(tools, 'node_modules/chrome-aws-lambda/bin/chromium');
  if (!existsSync(file)) {
    writeFileSync(`${file}.part`, brotliDecompressSync(readFileSync(`${file}.br`)), { mode: 0o755 });
    renameSync(`${file}.part`, file);
  }
  return file;
}

async function connect(port, onEvent) {
  const WebSocket = createRequire(join(tools, 'package.json'))('ws');
  const findPage = async () => {
    const targets = await (await fetch(`http://127.0.0.1:${port}/json`)).json();
    return targets.find(({ type }) => type === 'page');
  };
  const { id } = await poll(findPage, () => 'a page in Chromium 64');
  const socket = new WebSocket(`ws://127.0.0.1:${port}/devtools/page/${id}`, { perMessageDeflate: false });
  await once(socket, 'open');

  const calls = new Map();
  let lastId = 0;
  socket.on('message', (text) => {
    const { id, method, params, result, error } = JSON.parse(text);
    if (method) return onEvent(method, params);
    if (error) calls.get(id).reject(new Error(error.message));
    else calls.get(id).resolve(result);
    calls.delete(id);
  });
  socket.on('close', () => calls.forEach(({ reject }) => reject(new Error('Chromium 64 has ended.'))));
  return (method, params) =>
    new Promise((resolve, reject) => {
      calls.set(++lastId, { resolve, reject });
      socket.send(JSON.stringify({ id: lastId, method, params }), (error) => error && reject(error));
    });
}

const describeException = ({ exception, text }) => exception?.description ?? text;

export async function startChromium64({ width, height }) {
  const profile = mkdtempSync(join(tmpdir(), 'kin-chromium-64-'));
  const args = [`--user-data-dir=${profile}`, `--window-size=${width},${height}`, '--remote-debugging-port=0'];
  const browser = await startProcess(unpack(), [...FLAGS, ...args, 'about:blank']);
  const [, port] = await browser.printed(/DevTools listening on ws:\/\/127\.0\.0\.1:(\d+)/);

  let errors = [];
  let onLoad;
  const send = await connect(port, (method, params) => {
    if (method === 'Page.loadEventFired') onLoad?.();
    if (method === 'Runtime.exceptionThrown') errors.push(describeException(params.exceptionDetails));
    if (method === 'Runtime.consoleAPICalled' && params.type === 'error') {
      errors.push(params.args.map(({ value, description }) => description ?? value).join(' '));
    }
  });
  await send('Page.enable');
  await send('Runtime.enable');

  const held = new Map();
  const modifiers = () => [...held.values()].reduce((all, { modifier = 0 }) => all | modifier, 0);
  const sendKey = (type, { key, keyCode }, rest) =>
    send('Input.dispatchKeyEvent', { type, key, windowsVirtualKeyCode: keyCode, modifiers: modifiers(), ...rest });

  return {
    async goto(url) {
      errors = [];
      const loaded = new Promise((resolve) => (onLoad = resolve));
      await send('Page.navigate', { url });
      await loaded;
    },
    async evaluate(expression) {
      const reply = await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
      if (reply.exceptionDetails) throw new Error(describeException(reply.exceptionDetails));
      return reply.result.value;
    },
    keyDown(key) {
      const autoRepeat = held.has(key.keyCode);
      held.set(key.keyCode, key);
      return sendKey(key.text ? 'keyDown' : 'rawKeyDown', key, { text: key.text, autoRepeat });
    },
    keyUp(key) {
      held.delete(key.keyCode);
      return sendKey('keyUp', key);
    },
    moveMouse: (x, y) => send('Input.dispatchMouseEvent', { type: 'mouseMoved', x, y }),
    async click(x, y) {
      for (const type of ['mousePressed', 'mouseReleased']) {
        await send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
      }
    },
    screenshot: async () => (await send('Page.captureScreenshot')).data,
    errors: () => [...errors],
    async close() {
      await browser.stop();
      rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

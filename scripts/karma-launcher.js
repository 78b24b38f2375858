// Karma's own launchers cannot press keys. This one presses those that the page asks for: see spec/support.
const { json } = require('node:stream/consumers');

let page;

function RealInputLauncher(baseBrowserDecorator, args) {
  baseBrowserDecorator(this);
  this.name = args.browser;
  let starting;

  this._start = (url) => {
    starting = (async () => {
      const { launchChromium, launchFirefox } = await import('./browser.mjs');
      const browser = await (args.browser === 'firefox' ? launchFirefox() : launchChromium());
      page = await browser.newPage();
      page.goto(url).catch(() => {
        // Karma reports a page that never connects.
      });
      return browser;
    })();
    starting.catch((error) => {
      console.error(error);
      this._done('cannot start');
    });
  };
  this.on('kill', (done) => {
    starting.then((browser) => browser.close()).then(done, done);
  });
}
RealInputLauncher.$inject = ['baseBrowserDecorator', 'args'];

/** By HTTP, since a function that Puppeteer exposes in Firefox takes 15 times as long as the key press. */
async function serveInput(request, response, next) {
  // Another origin cannot send this type without asking first.
  if (request.url !== '/real-input' || request.headers['content-type'] !== 'application/json') return next();
  try {
    const [device, action, ...rest] = await json(request);
    await { keyboard: page.keyboard, mouse: page.mouse }[device][action](...rest);
    response.end();
  } catch (error) {
    response.writeHead(500).end(String(error));
  }
}

module.exports = {
  'launcher:RealInput': ['type', RealInputLauncher],
  'middleware:realInput': ['value', serveInput],
};

// Karma's own launchers cannot press keys. This one gives the page `realInput`, which can.
function RealInputLauncher(baseBrowserDecorator, args) {
  baseBrowserDecorator(this);
  this.name = args.browser;
  let starting;

  this._start = (url) => {
    starting = (async () => {
      const { launchChromium, launchFirefox } = await import('./browser.mjs');
      const browser = await (args.browser === 'firefox' ? launchFirefox() : launchChromium());
      const page = await browser.newPage();
      await page.exposeFunction('realInput', (device, action, ...rest) => page[device][action](...rest));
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

module.exports = { 'launcher:RealInput': ['type', RealInputLauncher] };

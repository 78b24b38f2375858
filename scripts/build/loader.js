// The build's compiler, as a webpack loader.
const { compile } = require('./compile.js');

module.exports = function (source) {
  const done = this.async();
  compile(source, this.resourcePath, this.getOptions()).then(
    ({ code, map }) => done(null, code, { ...map, sources: [this.resourcePath] }),
    done,
  );
};

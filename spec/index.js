import './support/setting';

for (const context of [
  require.context('.', true, /\.spec\.js$/),
  require.context('../examples', true, /\.spec\.js$/),
]) {
  context.keys().forEach(context);
}

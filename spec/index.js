import './support/setting';
// Before any spec imports a pattern's own file, which it would take for a copy that it replaces.
import 'angular-kin/patterns';

for (const context of [
  require.context('.', true, /\.spec\.js$/),
  require.context('../examples', true, /\.spec\.js$/),
]) {
  context.keys().forEach(context);
}

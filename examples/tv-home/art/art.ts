import type angular from 'angular';
import type { Show } from '../data/shows';
import { Picture } from './scenes';
import { HEIGHT, WIDTH } from './shapes';

/** A title's artwork, where an app would have an `<img>`. It is plain DOM, so it adds nothing to a digest. */
class Art {
  static $inject = ['$element'];
  show?: Show;

  constructor(private readonly $element: JQLite) {}

  $onChanges(): void {
    if (!this.show) return;
    const { palette, layers } = new Picture(this.show);
    const svg = this.$element.find('svg').empty();
    this.$element.css(
      'background-image',
      `linear-gradient(${palette.sky}, ${palette.horizon} 66%, ${palette.horizon} 85%, ${palette.ink} 92%)`,
    );
    for (const { path, fill, opacity } of layers) {
      const element = document.createElementNS('http://www.w3.org/2000/svg', 'path');
      element.setAttribute('d', path);
      element.setAttribute('fill', fill);
      element.setAttribute('fill-opacity', String(opacity));
      svg.append(element);
    }
  }
}

export const art: angular.IComponentOptions = {
  bindings: { show: '<' },
  controller: Art,
  template: `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" preserveAspectRatio="xMidYMid slice" aria-hidden="true"></svg>`,
};

import angular from 'angular';
import { mount } from 'angular-kin/testing';
import { expect } from 'chai';
import module from './article';

describe('example: article', () => {
  beforeEach(angular.mock.module(module));

  it('links a title to content that was mounted apart, and earlier', () => {
    const content = mount('<article-content kin-parent="story">Three short words</article-content>');
    const title = mount('<article-title kin-name="story">Story</article-title>');
    expect(title.find('button').textContent).to.contain('Hide 3 words');
    title.find('button').click();
    expect(content.findAll('.ng-hide')).to.have.length(1);
    title.destroy();
    content.update();
    expect(content.findAll('.ng-hide')).to.eql([]);
  });
});

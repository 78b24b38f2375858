import { renderComment } from '../markdown.mjs';
import { colour, highlight } from './code.mjs';
import { baseOf, each, escape, heading } from './html.mjs';
import { sitePage } from './layout.mjs';

const IN_CLASS = { before: 'abstract class Owner {', after: '}' };
const IN_INTERFACE = { before: 'interface Owner {', after: '}' };

const exportsOf = ({ groups }) => groups.flatMap(({ exports }) => exports);

/** Renders the exports of one page, with links to those of any. */
class Reference {
  constructor(api, base, explanations) {
    this.base = base;
    this.explanations = explanations;
    this.exports = api.flatMap(exportsOf);
    const urls = api.flatMap((entry) => exportsOf(entry).map(({ name }) => [name, `${base}${entry.url}#${name}`]));
    this.urls = new Map(urls.reverse());
  }

  link(name, member) {
    const code = `<code>${escape(member ?? name)}</code>`;
    return this.urls.has(name)
      ? `<a href="${escape(this.urls.get(name) + (member ? `.${member}` : ''))}">${code}</a>`
      : code;
  }

  forms(forms, owner, within) {
    const ownNames = [owner.name, ...owner.typeParameters];
    const renderToken = (token) => {
      const isOtherExport = !ownNames.includes(token.text) && /^[A-Z]/.test(token.text) && this.urls.has(token.text);
      return isOtherExport
        ? `<a class="tok-typeName" href="${this.urls.get(token.text)}">${token.text}</a>`
        : colour(token);
    };
    return each(forms, ({ declaration, comment }) => {
      const signature = highlight(declaration, 'ts', { renderToken, within });
      return `<div class="signature">${signature}</div>${renderComment(comment, this.base)}`;
    });
  }

  member({ name, forms }, owner) {
    const within = owner.kind === 'Classes' ? IN_CLASS : IN_INTERFACE;
    return `<div class="member" id="${escape(`${owner.name}.${name}`)}">
      ${this.forms(forms, owner, within)}
    </div>`;
  }

  inherited(members) {
    const owners = [...new Set(members.map(({ owner }) => owner))];
    const from = (owner) =>
      members.filter((member) => member.owner === owner).map(({ name }) => this.link(owner, name));
    return each(owners, (owner) => `<p class="inherited">From ${this.link(owner)}: ${from(owner).join(' ')}</p>`);
  }

  /** A type that the guide does not name is explained with what takes or gives it, or else with what its comment names. */
  sectionsOn({ name, forms }) {
    const mentions = ({ declaration }) => declaration.split(/\W/).includes(name);
    const users = this.exports.filter((other) => [other, ...other.members].some((one) => one.forms.some(mentions)));
    const named = forms.flatMap(({ comment }) => comment.match(/(?<=`)[\w$-]+/g) ?? []);
    return [name, ...users.map((user) => user.name), ...named].map((one) => this.explanations.get(one)).find(Boolean);
  }

  guideLinks(exported) {
    const link = ({ url, title }) => `<a href="${escape(this.base + url)}">${escape(title)}</a>`;
    const sections = exported.name === 'default' ? undefined : this.sectionsOn(exported);
    return sections ? `<p class="in-guide">In the guide: ${sections.map(link).join(' · ')}</p>` : '';
  }

  export(exported) {
    const { name, forms, calls, members, inherited } = exported;
    return `<section class="export">
      ${heading(3, name, escape(name))}
      ${this.forms(forms, exported)}
      ${this.guideLinks(exported)}
      ${calls.length ? `<div class="member">${this.forms(calls, exported, IN_INTERFACE)}</div>` : ''}
      ${each(members, (member) => this.member(member, exported))}
      ${this.inherited(inherited)}
    </section>`;
  }
}

export function referencePage(entry, api, explanations) {
  const { url, title, global, groups, shared } = entry;
  const reference = new Reference(api, baseOf(url), explanations);
  const idOf = (group) => `all-${group.title.toLowerCase()}`;
  const names = (links) => `<dd focus-coordinator>${links.join(' ')}</dd>`;
  const ownLink = ({ name }) => `<a href="#${escape(name)}"><code>${escape(name)}</code></a>`;
  const main = `<article class="prose reference">
    <h1>${title}</h1>
    <p class="lead">Import these from <code>${title}</code>. With script tags, they are on the global <code>${global}</code>.</p>
    <p>The guide has the attributes: those of <a href="${baseOf(url)}docs/focus/#attributes">focus</a>,
      of <a href="${baseOf(url)}docs/patterns/">the patterns</a>,
      and <a href="${baseOf(url)}docs/beyond-the-tree/">those that link distant directives</a>.</p>
    <dl id="exports">
      ${each(groups, (group) => `<dt>${group.title}</dt>${names(group.exports.map(ownLink))}`)}
      ${shared.length ? `<dt>As in ${api[0].title}</dt>${names(shared.map((name) => reference.link(name)))}` : ''}
    </dl>
    ${each(groups, (group) => heading(2, idOf(group), group.title) + each(group.exports, (one) => reference.export(one)))}
  </article>`;
  const anchors = groups.map((group) => ({ id: idOf(group), title: group.title }));
  const links = api.map((other) => ({ ...other, anchors }));
  return sitePage({ url, title: `API of ${title}`, part: 'API', groups: [{ title: 'Entry points', links }], main });
}

export function referenceEntries(entry) {
  const toEntry = (title, forms) => ({
    url: `${entry.url}#${title}`,
    title,
    where: `API of ${entry.title}`,
    text: each(forms, ({ comment }) => `${comment} `).replaceAll('`', ''),
  });
  return exportsOf(entry).flatMap(({ name, forms, members }) => [
    toEntry(name, forms),
    ...members.map((member) => toEntry(`${name}.${member.name}`, member.forms)),
  ]);
}

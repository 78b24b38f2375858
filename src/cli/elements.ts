// The elements that a page may hold already. AngularJS matches a directive to them in lower case, in any namespace.

const ELEMENTS = {
  // Those that the standard has dropped are still in old templates.
  HTML: `a abbr acronym address applet area article aside audio b base basefont bdi bdo big blink blockquote body br
    button canvas caption center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed
    fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe
    img input ins kbd label legend li link main map mark marquee menu menuitem meta meter nav nobr noembed noframes
    noscript object ol optgroup option output p param picture plaintext pre progress q rb rp rt rtc ruby s samp script
    search section select selectedcontent slot small source span strike strong style sub summary sup table tbody td
    template textarea tfoot th thead time title tr track tt u ul var video wbr xmp`,
  SVG: `animate animatemotion animatetransform circle clippath color-profile cursor defs desc discard ellipse feblend
    fecolormatrix fecomponenttransfer fecomposite feconvolvematrix fediffuselighting fedisplacementmap fedistantlight
    fedropshadow feflood fefunca fefuncb fefuncg fefuncr fegaussianblur feimage femerge femergenode femorphology
    feoffset fepointlight fespecularlighting fespotlight fetile feturbulence filter font-face foreignobject g glyph
    hkern image line lineargradient marker mask metadata missing-glyph mpath path pattern polygon polyline
    radialgradient rect set stop svg switch symbol text textpath tref tspan use view vkern`,
  MathML: `annotation annotation-xml maction math menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded
    mphantom mprescripts mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover
    semantics`,
};

/** The language that has an element of this name, if one has. */
export function languageWith(name: string): string | undefined {
  return Object.entries(ELEMENTS).find(([, names]) => names.split(/\s+/).includes(name))?.[0];
}

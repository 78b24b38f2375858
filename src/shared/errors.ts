/** Each code has an entry in docs/errors.md. */
export type ErrorCode =
  | 'ambiguous'
  | 'badcolumns'
  | 'baddirection'
  | 'badhandler'
  | 'badkey'
  | 'badmatch'
  | 'badowner'
  | 'badref'
  | 'badselector'
  | 'badvalue'
  | 'clash'
  | 'cycle'
  | 'emptyname'
  | 'ignored'
  | 'lazyfields'
  | 'leak'
  | 'noclick'
  | 'nocontroller'
  | 'nodirective'
  | 'noelement'
  | 'noinject'
  | 'nokey'
  | 'nolink'
  | 'nomocks'
  | 'nomodule'
  | 'noparent'
  | 'noresponder'
  | 'nosuper'
  | 'notchild'
  | 'notparent'
  | 'otherparent'
  | 'replaced'
  | 'several'
  | 'unknowndirective'
  | 'unknownkey';

/** The opening tag of an element, which is how its author knows it. */
export function tagOf(node: Node): string {
  return /^<(?:"[^"]*"|[^>])*>/.exec((node as Element).outerHTML)?.[0] ?? node.nodeName;
}

export function kinError(code: ErrorCode, message: string, node?: Node): Error {
  return new Error(`[kin:${code}] ${node ? tagOf(node) + ' ' : ''}${message}`);
}

import { languageWith } from './elements';

/** A reason to write nothing. Its message is all that the user sees. */
export class Refusal extends Error {}

/** One name, in each spelling that AngularJS code needs. */
export interface Name {
  readonly kebab: string;
  readonly camel: string;
  readonly pascal: string;
}

const TAKEN =
  /^(kin-(name|parent|ref|coordinator|controller)|focus-(coordinator|node|trap|root|keys|disabled)|default-focused)$/;

function spell(written: string): Name {
  const kebab = written.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const camel = kebab.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return { kebab, camel, pascal: camel.charAt(0).toUpperCase() + camel.slice(1) };
}

function faultInPrefix(written: string, { kebab }: Name): string | undefined {
  if (!/^[a-z]/.test(written)) return 'it must start with a lower-case letter';
  if (/[^a-zA-Z\d-]/.test(written)) return 'it may hold only ASCII letters, digits and hyphens';
  if (/-(?![a-z])/.test(kebab)) return 'a hyphen must be followed by a lower-case letter';
  if (/^(x|data)(-|$)/.test(kebab))
    return 'AngularJS strips "x-" and "data-" from element names, so it would never match';
  if (/^ng(-|$)/.test(kebab)) return '"ng" is reserved for AngularJS itself';
  return undefined;
}

function faultInName({ kebab, camel }: Name): string | undefined {
  const language = languageWith(kebab);
  if (language) return `it would take over every ${language} <${kebab}>; try "my-${kebab}"`;
  if (camel in Object.prototype) return 'every object has a property of that name, which confuses AngularJS';
  if (TAKEN.test(kebab)) return 'angular-kin has a directive of that name';
  if (kebab === 'parent' || kebab === 'child') return `its class would clash with angular-kin's; try "my-${kebab}"`;
  return undefined;
}

/** Reads a directive's name or a prefix for several, given as `my-wizard` or `myWizard`. */
export function parseName(written: string, kind: 'name' | 'prefix'): Name {
  const name = spell(written);
  const fault = faultInPrefix(written, name) ?? (kind === 'name' ? faultInName(name) : undefined);
  if (fault) throw new Refusal(`"${written}" cannot be a ${kind}: ${fault}.`);
  return name;
}

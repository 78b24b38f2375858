import { soon } from '../../shared/zone';

/** A custom element gets its shadow root once it is defined, which no observer hears. */
export class Definitions {
  private readonly asked = new Set<string>();

  constructor(
    private readonly document: Document,
    private readonly onDefined: () => void,
  ) {}

  await(tags: Set<string>): void {
    const registry: CustomElementRegistry | undefined = this.document.defaultView?.customElements;
    tags.forEach((tag) => {
      if (!registry || this.asked.has(tag) || registry.get(tag)) return;
      this.asked.add(tag);
      // A few names with a hyphen are reserved, and can never be defined.
      const defined = registry.whenDefined(tag).catch(() => new Promise(() => undefined));
      soon(this.onDefined, defined);
    });
  }
}

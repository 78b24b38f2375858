import { kinError } from '../../shared/errors';
import { perApp } from '../../shared/host/app';
import type { Host } from '../../shared/host/host';

const warned = perApp(() => new Set<string>());

/** Logs a warning about a kind of element once in an app, however many of them earn it. */
export function warnOnce({ app, node }: Host, code: Parameters<typeof kinError>[0], problem: string): void {
  const message = `<${(node as Element).localName}> ${problem}`;
  if (warned(app).has(message)) return;
  warned(app).add(message);
  app.injector.get('$log').warn(kinError(code, message).message);
}

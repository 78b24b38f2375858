// `{ enter: vm.player.play }` takes a method off its object. To find that object again, the expression is evaluated
// over proxies that note where each value was read from.
import type * as angular from 'angular';

interface Origin {
  readonly value: object;
  readonly owner: unknown;
}

function isObject(value: unknown): value is object {
  return typeof value === 'function' || (typeof value === 'object' && value !== null);
}

function isLiteral(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype);
}

/** A proxy may not differ from a frozen target, so each has a blank one of the right kind. */
function blankLike(value: object): object {
  if (typeof value === 'function') return () => undefined;
  return Array.isArray(value) ? [] : {};
}

class Tracer {
  private readonly origins = new Map<unknown, Origin>();
  /** One proxy for each object, so that `===` holds. A function has one for each place that it is read from. */
  private readonly proxies = new Map<object, object>();

  ownerOf(proxy: unknown): unknown {
    return this.origins.get(proxy)?.owner;
  }

  /** The real value. A literal in the expression, such as `{ item: x }`, is no proxy itself, but holds some. */
  unwrap(value: unknown, seen = new Set<unknown>()): unknown {
    const origin = this.origins.get(value);
    if (origin) return origin.value;
    if (!isLiteral(value) || seen.has(value)) return value;
    seen.add(value);
    for (const key of Object.keys(value)) {
      const real = this.unwrap(value[key], seen);
      if (real !== value[key]) Reflect.set(value, key, real);
    }
    return value;
  }

  wrap(value: unknown, owner?: unknown): unknown {
    if (!isObject(value) || this.origins.has(value)) return value;
    const proxy =
      this.proxies.get(value) ??
      new Proxy(blankLike(value), {
        get: (_, key) => this.wrap(Reflect.get(value, key), value),
        has: (_, key) => key in value,
        set: (_, key, given) => Reflect.set(value, key, this.unwrap(given)),
        apply: (_, receiver, args: unknown[]) => {
          const given = args.map((arg) => this.unwrap(arg));
          return this.wrap(Reflect.apply(value as () => unknown, this.unwrap(receiver), given));
        },
      });
    if (typeof value !== 'function') this.proxies.set(value, proxy);
    this.origins.set(proxy, { value, owner });
    return proxy;
  }
}

/** The `this` that AngularJS would give to the function under `name` in what `expression` evaluates to. */
export function receiverIn(expression: angular.ICompiledExpression, scope: angular.IScope, name: string): unknown {
  const tracer = new Tracer();
  try {
    const traced = expression(tracer.wrap(scope)) as Record<string, unknown>;
    return tracer.ownerOf(traced[name]);
  } catch {
    // A filter may need the real thing, such as a Date. The function is then called on the object that holds it.
    return undefined;
  }
}

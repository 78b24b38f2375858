import { kinError } from '../errors';
import { setHidden } from '../non-enumerable';
import { hasEnded, own, type Owner, type Unsubscribe } from './owner';

export interface Subscription<Handler> {
  readonly handler: Handler;
  readonly owner: Owner | undefined;
  end: Unsubscribe;
}

/** What a route or an emitter shows the inspector and the test kit, under `$kinMessage`. */
export interface MessageState {
  /** A route's name. An emitter has none. */
  readonly route?: string;
  readonly subscriptions: Set<Subscription<unknown>>;
  readonly tap: Tap;
}

/** Lets the test kit hear of each new subscription. */
export interface Tap {
  listener?: (subscriptions: Set<Subscription<unknown>>, added: Subscription<unknown>) => void;
}

const tap: Tap = {};

/** Adds a subscription to a set, until it is ended or its owner is. */
export function subscribe<Entry extends Subscription<unknown>>(
  subscriptions: Set<Entry>,
  fields: Omit<Entry, 'end'>,
): Unsubscribe {
  const entry = fields as Entry;
  if (typeof entry.handler !== 'function') {
    throw kinError('badhandler', `Subscribe with a function, not ${typeof entry.handler}.`);
  }
  if (!entry.owner || !hasEnded(entry.owner)) subscriptions.add(entry);
  tap.listener?.(subscriptions, entry);
  entry.end = own(entry.owner, () => subscriptions.delete(entry));
  return entry.end;
}

export function withState<Message extends object>(
  message: Message,
  subscriptions: MessageState['subscriptions'],
  route?: string,
): Message {
  const state: MessageState = { route, subscriptions, tap };
  setHidden(message, '$kinMessage', state);
  return message;
}

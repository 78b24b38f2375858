import { DocumentOrder, isPresent } from './document-order';
import type { HandshakeEmitters } from './events';
import { seen } from './facade';
import { hostOf, type Host } from '../host/host';
import type { Member } from './member';

export interface ParentHooks {
  acceptsChild?(child: object): unknown;
  childAdded?(child: object): void;
  childRemoved?(child: object): void;
  childrenChanged?(): void;
  childrenReady?(): void;
}

/** A parent's side: who its children are, and telling it of them in batches. */
export class Family {
  _events?: HandshakeEmitters;
  /** Children that left because their elements were detached. They rejoin if those come back. */
  readonly _stranded = new Set<Member>();

  private readonly _order: DocumentOrder<Member>;
  private _members: readonly Member[];
  private _children?: readonly object[];
  private _changed = false;
  private _queued = false;
  private _yielded = false;
  private _ready = false;
  private _unwatch?: () => void;

  constructor(
    readonly controller: ParentHooks,
    readonly _host: Host,
  ) {
    this._order = new DocumentOrder(_host.node, () => this._read());
    this._members = this._order._read();
  }

  _list(): readonly object[] {
    const members = this._read();
    return (this._children ??= Object.freeze(members.map((member) => seen(member.controller))));
  }

  _add(member: Member): void {
    this._order._add(member);
    this._watch();
    this._touch();
  }

  _remove(member: Member): void {
    this._order._remove(member);
    this._touch();
  }

  /** One watcher a parent notices moves, and holds a batch until the digest has been round once. */
  _watch(): void {
    const { scope, app } = this._host;
    this._unwatch ??= scope.$watch(() => {
      if (this._queued || !this._isDue()) return;
      this._queued = true;
      app.later(() => {
        this._flush();
      });
    });
  }

  _disband(): void {
    this._unwatch?.();
    this._order._forget();
    this._host.app.attempt(
      this._order._all().map((member) => () => {
        member._leave();
      }),
    );
    this._read();
    this._stranded.clear();
    this._events?._added.clear();
    this._events?._removed.clear();
  }

  private _read(): readonly Member[] {
    const members = this._order._read();
    if (members !== this._members) {
      this._members = members;
      this._children = undefined;
      this._touch();
    }
    return members;
  }

  private _touch(): void {
    if (this._changed || this._host.ended) return;
    this._changed = true;
    // Outside a digest this starts one; inside, it makes sure of another pass over the watcher.
    this._host.app.root.$evalAsync();
  }

  private _returned(): Member[] {
    return Array.from(this._stranded).filter((member) => isPresent(member._node, this._host.node));
  }

  private _isDue(): boolean {
    if (!this._changed) this._read();
    return this._changed || this._becomesReady() || (this._stranded.size > 0 && this._returned().length > 0);
  }

  private _becomesReady(): boolean {
    return !this._ready && this._members.length > 0 && !this._host.app.isLoadingTemplates();
  }

  private _flush(): void {
    const { controller, _host: host } = this;
    this._queued = false;
    // Cached templates link before the next pass, and their children belong to this batch.
    this._yielded = !this._yielded && host.app.isLoadingTemplates();
    if (this._yielded || host.ended) return;

    this._read();
    host.app.attempt([
      ...this._order._lost.map((member) => () => {
        member._strand();
      }),
      ...this._returned().map((member) => () => {
        member._return();
      }),
      () => {
        this._read();
        if (!this._changed || host.ended) return;
        this._changed = false;
        controller.childrenChanged?.();
      },
      () => {
        if (host.ended || !this._becomesReady()) return;
        this._ready = true;
        controller.childrenReady?.();
      },
    ]);
  }
}

/** The parent's side of a controller, if it is a parent. */
export function familyOf(controller: unknown): Family | undefined {
  return hostOf(controller)?.family;
}

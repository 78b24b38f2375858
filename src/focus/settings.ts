import { KeyMap } from '../shared/key-map';
import { currentZone } from '../shared/zone';
import { Trails } from './keeping/trails';

/** What belongs to one AngularJS app, in whichever document its elements are. */
export class AppSettings {
  readonly keyMap = new KeyMap();
  readonly trails = new Trails();
  /** The zone in which the app was started: in a hybrid, Angular's. */
  readonly zone = currentZone();
  /** The documents that have had elements of this app, for as long as they take part. */
  readonly documents = new Set<Document>();
  longPressMs = 500;
  pauses = 0;

  get isPaused(): boolean {
    return this.pauses > 0;
  }
}

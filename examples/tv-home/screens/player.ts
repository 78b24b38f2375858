import type angular from 'angular';
import type { Catalogue } from '../data/catalogue';
import type { Show } from '../data/shows';
import type { Viewer } from '../data/viewer';
import type { Journey } from '../journey';

const STEP_SECONDS = 30;
const CONTROLS_SECONDS = 5;

/** A clock stands in for the `<video>`. */
class Player {
  static $inject = ['$interval', 'tvCatalogue', 'tvJourney', 'tvViewer'];
  readonly step = STEP_SECONDS;
  show!: Show;
  position = 0;
  /** Where a held arrow has taken the seek bar. The video goes there once, when the key is released. */
  target?: number;
  isPlaying = true;
  private idleSeconds = 0;
  private clock?: angular.IPromise<unknown>;

  constructor(
    private readonly $interval: angular.IIntervalService,
    private readonly catalogue: Catalogue,
    readonly journey: Journey,
    private readonly viewer: Viewer,
  ) {}

  $onInit(): void {
    this.position = this.viewer.positionIn(this.show);
    this.clock = this.$interval(() => this.tick(), 1000);
    this.catalogue.expire();
  }

  $onDestroy(): void {
    if (this.clock) this.$interval.cancel(this.clock);
  }

  hasControls(): boolean {
    return this.idleSeconds < CONTROLS_SECONDS;
  }

  wake(): void {
    this.idleSeconds = 0;
  }

  play(): void {
    this.isPlaying = true;
  }

  pause(): void {
    this.isPlaying = false;
  }

  toggle(): void {
    this.isPlaying = !this.isPlaying;
  }

  seek(seconds: number): void {
    this.position = this.within(seconds);
    this.viewer.setPosition(this.show, this.position);
  }

  seekToPointer({ currentTarget, clientX }: MouseEvent): void {
    const { left, width } = (currentTarget as HTMLElement).getBoundingClientRect();
    this.seek(Math.round(((clientX - left) / width) * this.show.seconds));
  }

  scrubBack(): void {
    this.target = this.within(this.shown() - STEP_SECONDS);
  }

  scrubOn(): void {
    this.target = this.within(this.shown() + STEP_SECONDS);
  }

  endScrub(): void {
    this.seek(this.shown());
    this.target = undefined;
  }

  /** The time that the seek bar shows. */
  shown(): number {
    return this.target ?? this.position;
  }

  private within(seconds: number): number {
    return Math.max(0, Math.min(this.show.seconds, seconds));
  }

  private tick(): void {
    if (!this.isPlaying || this.target !== undefined) return;
    this.idleSeconds++;
    this.seek(this.position + 1);
    if (this.position === this.show.seconds) this.journey.back();
  }
}

/** While the controls are hidden the picture has focus. As a `focus-root`, they take it back when they show. */
export const player: angular.IComponentOptions = {
  bindings: { show: '<' },
  controller: Player,
  template: `
    <div
      class="tv-player"
      ng-class="{ 'tv-paused': !$ctrl.isPlaying }"
      focus-coordinator
      direction="vertical"
      focus-keys="{ playPause: $ctrl.toggle, play: $ctrl.play, pause: $ctrl.pause }"
      ng-keydown="$ctrl.hasControls() && $ctrl.wake()"
      ng-keyup="$ctrl.wake()"
      ng-mousemove="$ctrl.wake()"
    >
      <tv-art show="::$ctrl.show"></tv-art>
      <button class="tv-picture" aria-label="Show the controls" ng-if="!$ctrl.hasControls()" ng-click="$ctrl.wake()"></button>

      <div class="tv-controls" ng-show="$ctrl.hasControls()" focus-root direction="vertical">
        <p class="tv-kicker">{{$ctrl.isPlaying ? 'Now playing' : 'Paused'}}</p>
        <h2>{{::$ctrl.show.title}}</h2>
        <div
          class="tv-seek"
          role="slider"
          aria-label="Seek"
          aria-valuemin="0"
          aria-valuemax="{{::$ctrl.show.seconds}}"
          aria-valuenow="{{$ctrl.shown()}}"
          aria-valuetext="{{$ctrl.shown() * 1000 | date: 'H:mm:ss' : 'UTC'}}"
          focus-node
          focus-keys="{
            left: $ctrl.scrubBack, 'left.up': $ctrl.endScrub,
            right: $ctrl.scrubOn, 'right.up': $ctrl.endScrub,
            enter: $ctrl.toggle, space: $ctrl.toggle
          }"
          focus-down="play-or-pause"
          ng-blur="$ctrl.endScrub()"
          ng-click="$ctrl.seekToPointer($event)"
        >
          <div class="tv-played" ng-style="{ width: 100 * $ctrl.shown() / $ctrl.show.seconds + '%' }"></div>
        </div>
        <p class="tv-times">
          <span>{{$ctrl.shown() * 1000 | date: 'H:mm:ss' : 'UTC'}}</span>
          <span>−{{($ctrl.show.seconds - $ctrl.shown()) * 1000 | date: 'H:mm:ss' : 'UTC'}}</span>
        </p>
        <div class="tv-transport" focus-coordinator direction="horizontal">
          <button aria-label="Start again" ng-click="$ctrl.seek(0)"><tv-icon name="restart"></tv-icon></button>
          <button aria-label="Rewind" ng-click="$ctrl.seek($ctrl.position - $ctrl.step)">
            <tv-icon name="rewind"></tv-icon>
          </button>
          <button aria-label="{{$ctrl.isPlaying ? 'Pause' : 'Play'}}" focus-id="play-or-pause" default-focused ng-click="$ctrl.toggle()">
            <tv-icon name="{{$ctrl.isPlaying ? 'pause' : 'play'}}"></tv-icon>
          </button>
          <button aria-label="Forward" ng-click="$ctrl.seek($ctrl.position + $ctrl.step)">
            <tv-icon name="forward"></tv-icon>
          </button>
          <button aria-label="Stop watching" ng-click="$ctrl.journey.back()"><tv-icon name="close"></tv-icon></button>
        </div>
      </div>
    </div>`,
};

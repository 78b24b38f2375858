import angular from 'angular';
import kinModule, { sharedKey, state, type Coordinator } from 'angular-kin/core';

interface Note {
  x: number;
  y: number;
  text: string;
}

const annotations = sharedKey('annotations', () => ({
  notes: state<readonly Note[]>([
    { x: 240, y: 45, text: 'Sun' },
    { x: 90, y: 110, text: 'Summit' },
  ]),
  selected: state<Note | null>(null),
  visible: state(true),
}));

const RADIUS = 13;

class Sibling {
  coordinator!: Coordinator;

  get shared(): ReturnType<typeof annotations.create> {
    return this.coordinator.get(annotations);
  }

  add(x = 30 + Math.random() * 260, y = 30 + Math.random() * 120): void {
    const { notes, selected, visible } = this.shared;
    const note = { x, y, text: `Note ${notes.get().length + 1}` };
    notes.set([...notes.get(), note]);
    selected.set(note);
    visible.set(true);
  }
}

class Viewer extends Sibling {
  static override $inject = ['$scope', '$element'];
  sky = '';

  constructor(
    private readonly $scope: angular.IScope,
    private readonly $element: JQLite,
  ) {
    super();
  }

  $postLink(): void {
    const { notes, selected, visible } = this.shared;
    for (const part of [notes, selected, visible]) part.observe(() => this.draw(), this.$scope);
  }

  /** Selects the note under the pointer, or adds one there. */
  pick({ clientX, clientY }: MouseEvent): void {
    const { notes, selected, visible } = this.shared;
    const box = this.canvas.getBoundingClientRect();
    const x = ((clientX - box.left) * this.canvas.width) / box.width;
    const y = ((clientY - box.top) * this.canvas.height) / box.height;
    const hit = visible.get() && notes.get().find((note) => Math.hypot(note.x - x, note.y - y) <= RADIUS);
    if (hit) selected.set(hit);
    else this.add(x, y);
  }

  private get canvas(): HTMLCanvasElement {
    return this.$element.find('canvas')[0] as HTMLCanvasElement;
  }

  private draw(): void {
    const { notes, selected, visible } = this.shared;
    const pen = this.canvas.getContext('2d') as CanvasRenderingContext2D;
    const disc = (colour: string, x: number, y: number, radius: number): void => {
      pen.fillStyle = colour;
      pen.beginPath();
      pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fill();
    };
    disc(this.sky, 160, 90, 200);
    disc('#ffe27a', 240, 45, 26);
    disc('#5d9c6b', 90, 260, 160);
    disc('#3f7d55', 270, 290, 160);
    Object.assign(pen, { font: 'bold 13px sans-serif', textAlign: 'center', textBaseline: 'middle' });
    (visible.get() ? notes.get() : []).forEach((note, index) => {
      disc(note === selected.get() ? '#c2255c' : '#1b2333', note.x, note.y, RADIUS);
      pen.fillStyle = '#fff';
      pen.fillText(String(index + 1), note.x, note.y + 1);
    });
  }
}

const sharing = { coordinator: '^^kinCoordinator' };

export default angular
  .module('annotatedImage', [kinModule])
  .component('annotationViewer', {
    controller: Viewer,
    require: sharing,
    bindings: { sky: '@', label: '@' },
    template: `<canvas width="320" height="180" role="img" aria-label="{{$ctrl.label}}" ng-click="$ctrl.pick($event)"></canvas>`,
  })
  .component('annotationControls', {
    controller: Sibling,
    require: sharing,
    template: `
      <div class="controls">
        <button ng-click="$ctrl.shared.visible.set(!$ctrl.shared.visible.get())">{{$ctrl.shared.visible.get() ? 'Hide' : 'Show'}}</button>
        <button ng-click="$ctrl.add()">Add</button>
      </div>`,
  })
  .component('annotationList', {
    controller: Sibling,
    require: sharing,
    template: `
      <div class="controls">
        <button ng-repeat="note in $ctrl.shared.notes.get()" aria-pressed="{{note === $ctrl.shared.selected.get()}}"
                ng-click="$ctrl.shared.selected.set(note)">{{$index + 1}}. {{note.text}}</button>
      </div>`,
  }).name;

// Stands in for a map library: it loads late, and knows nothing of AngularJS.
export interface MapEngine {
  setLayers(names: string[]): void;
}

const SHAPES: Record<string, [colour: string, width: number, path: string] | undefined> = {
  Parks: ['#7cbf84', 90, 'M110 90L190 130M350 150L380 120'],
  River: ['#5aa7e0', 30, 'M-10 190C120 40 280 250 490 80'],
  Roads: ['#f7b955', 12, 'M0 110L480 150M160 0L200 240M370 0L340 240'],
};
const OTHER: [string, number, string] = ['#4a4f5e', 5, 'M0 40C200 60 260 200 480 200'];

export function loadMap(canvas: HTMLCanvasElement): Promise<MapEngine> {
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  const setLayers = (names: string[]): void => {
    pen.fillStyle = '#efeadf';
    pen.fillRect(0, 0, canvas.width, canvas.height);
    for (const [strokeStyle, lineWidth, path] of names.map((name) => SHAPES[name] ?? OTHER)) {
      Object.assign(pen, { strokeStyle, lineWidth, lineCap: 'round' }).stroke(new Path2D(path));
    }
  };
  return new Promise((resolve) => setTimeout(() => resolve({ setLayers }), 600));
}

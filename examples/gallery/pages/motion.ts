import {
  Animator,
  EvasMap,
  GestureLayer,
  Label,
  Layout,
  Mapbuf,
  Player,
  Progressbar,
  Rectangle,
  Transit,
  Video,
  FileselectorButton,
} from 'node-efl';
import { AMBER, button, column, FILL, GREEN, type Page, placed, WIDE } from '../page';

export const motion: Page = {
  name: 'motion',
  title: 'Motion',
  cards: [
    {
      title: 'Transit',
      build: (parent) =>
        column(parent, (box) => [
          button(box, 'Spin', (source) =>
            new Transit({ objects: [source], duration: 0.8, easing: 'sinusoidal' }).rotate(0, 360).go(),
          ),
          button(box, 'Swell', (source) =>
            new Transit({ objects: [source], duration: 0.3, autoReverse: true }).zoom(1, 2).go(),
          ),
        ]),
    },
    {
      title: 'Animator and EvasMap',
      build: (parent) =>
        column(parent, (box) => {
          const square = new Rectangle(box, { color: GREEN, minSize: [80, 80], margin: [0, 0, 0, 20] });
          function turn(progress: number): void {
            if (square.deleted) return;
            const [x, y, width, height] = square.geometry;
            const map = new EvasMap();
            map.cover(square);
            map.rotate(90 * progress, x + width / 2, y + height / 2);
            map.applyTo(square);
            map.delete();
          }
          return [
            square,
            button(box, 'Turn', () => new Animator(turn, { duration: 0.6, easing: 'decelerate' })),
          ];
        }),
    },
    {
      title: 'GestureLayer: tap, hold or flick',
      build: (parent, say) =>
        placed(parent, [10, 10, 80, 80], (grid) => {
          const pad = new Rectangle(grid, { color: AMBER });
          const gestures = new GestureLayer(grid);
          gestures.attach(pad);
          for (const name of ['tap', 'doubletap', 'longtap', 'flick'] as const)
            gestures.on(`${name},end`, () => say(name));
          return pad;
        }),
    },
    {
      title: 'Layout, from an .edc file',
      build(parent) {
        const badge = new Layout(parent, FILL);
        badge.load(new URL('../badge.edc', import.meta.url), 'badge');
        badge.setPartText('title', 'Drawn by Edje');
        badge.setPartContent(
          'action',
          button(badge, 'Signal', () => badge.signalEmit('light', 'app')),
        );
        return badge;
      },
    },
    {
      title: 'Mapbuf and a pulse',
      build: (parent) =>
        column(parent, (box) => {
          const buffer = new Mapbuf(box, { enabled: true });
          buffer.content = new Label(buffer, { text: 'Drawn once, moved cheaply' });
          const bar = new Progressbar(box, WIDE);
          return [buffer, bar, button(box, 'Start or stop', () => (bar.pulsing = !bar.pulsing))];
        }),
    },
    {
      title: 'Video and Player',
      build: (parent, say) =>
        column(parent, (box) => {
          const open = new FileselectorButton(box, { text: 'Choose a video…', inwin: true });
          open.on('file,chosen', (file) => {
            if (!file) return;
            try {
              const video = new Video(box, { ...FILL, file });
              box.packBefore(video, open);
              box.packAfter(new Player(box, { ...WIDE, video }), video);
              open.disabled = true;
              video.play();
            } catch (error) {
              say((error as Error).message);
            }
          });
          return [open];
        }),
    },
  ],
};

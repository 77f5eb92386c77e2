import { Bg, Icon, Image, Photo, Photocam, Slideshow } from 'node-efl';
import { column, FILL, type Page, placed, row } from '../page';
import { pictureFile, SCENE_NAMES } from '../pictures';

const ICONS = [
  ['go-home', 'folder', 'user-trash'],
  ['edit-find', 'document-save', 'dialog-warning'],
];

export const images: Page = {
  name: 'images',
  title: 'Images',
  cards: [
    { title: 'Image', build: (parent) => new Image(parent, { ...FILL, file: pictureFile(parent, 'dawn') }) },
    {
      title: 'Icon',
      build: (parent) =>
        column(parent, (box) =>
          ICONS.map((names) =>
            row(box, (line) => names.map((standard) => new Icon(line, { standard, minSize: [48, 48] }))),
          ),
        ),
    },
    {
      title: 'Photo',
      build: (parent) =>
        placed(
          parent,
          [0, 11, 100, 78],
          (grid) => new Photo(grid, { file: pictureFile(grid, 'night'), aspectFixed: false }),
        ),
    },
    {
      title: 'Photocam: drag to pan',
      build: (parent) =>
        new Photocam(parent, { ...FILL, file: pictureFile(parent, 'noon'), zoomMode: 'auto-fill' }),
    },
    {
      title: 'Slideshow: click for the next',
      build(parent) {
        const show = new Slideshow(parent, { ...FILL, loop: true, transition: 'fade' });
        for (const file of SCENE_NAMES.map((scene) => pictureFile(show, scene)))
          show.append(() => new Image(show, { file }));
        show.on('mouse,up', () => show.next());
        return show;
      },
    },
    {
      title: 'Bg',
      build: (parent) => new Bg(parent, { ...FILL, file: pictureFile(parent, 'night'), fit: 'scale' }),
    },
  ],
};

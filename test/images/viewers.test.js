import { once } from 'node:events';
import { expect } from 'chai';
import { AnimationView, Photo, Photocam, Player, Thumb, Video } from 'node-efl';
import { folderWith, paintedColor, png, shownWindow } from '../edje/support.js';
import { expectEflError } from '../support/errors.js';

const GREEN = [0, 200, 0];
const path = folderWith({ 'green.png': png(GREEN, 400, 300), 'junk.png': 'junk', 'junk.json': '{}' });

describe('picture and media widgets', () => {
  let win;
  beforeEach(() => (win = shownWindow()));

  for (const Viewer of [Photo, Photocam]) {
    it(`${Viewer.name} shows a picture, and keeps it when given a bad one`, async () => {
      const viewer = (win.content = new Viewer(
        win,
        Viewer === Photo ? { photoSize: 90, fillInside: true } : {},
      ));
      expect(viewer.file).to.equal('');
      const loaded = Viewer === Photocam && once(viewer, 'loaded');
      viewer.file = path('green.png');
      await loaded;
      expectEflError(() => (viewer.file = path('junk.png')), 'ERR_EFL_LOAD');
      expect([await paintedColor(win), viewer.file]).to.eql([GREEN, path('green.png')]);
    });
  }

  it('Photocam zooms and pans', async () => {
    const viewer = (win.content = new Photocam(win, { instantZoom: true, file: path('green.png') }));
    await paintedColor(win);
    viewer.zoom = 2;
    await paintedColor(win);
    viewer.showRegion(380, 280, 20, 20);
    await paintedColor(win);
    const [x, y, width, height] = viewer.visibleRegion;
    expect([viewer.imageSize, viewer.zoom, x + width, y + height]).to.eql([[400, 300], 2, 400, 300]);
    const fitted = once(viewer, 'zoom,change');
    viewer.zoomMode = 'auto-fit';
    await fitted;
    expect(viewer.zoom).to.equal(4);
  });

  it('Thumb keeps its settings, and refuses a missing file', () => {
    const settings = { thumbnailSize: [64, 48], format: 'jpeg', quality: 70, compression: 3, aspect: 'crop' };
    const thumb = new Thumb(win, { visible: false, ...settings, file: path('green.png') });
    expect(thumb).to.deep.include({ ...settings, file: path('green.png') });
    expectEflError(() => (thumb.file = path('gone.png')), 'ERR_EFL_LOAD');
  });

  it('Player takes a Video, which refuses a missing file', () => {
    const player = new Player(win);
    const video = (player.video = new Video(player, { rememberPosition: true }));
    expect([player.video, video.rememberPosition, video.playing, video.file]).to.eql([
      video,
      true,
      false,
      '',
    ]);
    expectEflError(() => (video.file = path('gone.ogv')), 'ERR_EFL_LOAD');
  });

  it('Video can be made again after the last one was deleted', () => {
    new Video(win).delete();
    expect(new Video(win, { volume: 0.25 }).volume).to.equal(0.25);
  });

  it('AnimationView keeps its settings, and refuses what it cannot play', () => {
    const settings = { loop: true, speed: 2, minProgress: 0.25, maxProgress: 0.75 };
    const view = new AnimationView(win, settings);
    expect(view).to.deep.include({ ...settings, state: 'not-ready', defaultSize: [0, 0] });
    expectEflError(() => view.load(path('gone.json')), 'ERR_EFL_LOAD');
  });
});

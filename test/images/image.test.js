import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { Icon, Image } from 'node-efl';
import { folderWith, paintedColor, PARTS, png, shownWindow } from '../edje/support.js';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';

const [RED, BLUE] = [
  [200, 0, 0],
  [0, 0, 200],
];
// One pixel, two frames.
const GIF_FRAME = '21f904000a0000002c0000000001000100000202440100';
const GIF = Buffer.from(`47494638396101000100800000ff00000000ff${GIF_FRAME}${GIF_FRAME}3b`, 'hex');

describe('Image', () => {
  const path = folderWith({
    'rouge é.png': png(RED, 12, 8),
    'cut.png': png(RED, 64, 64).subarray(0, 90),
    'junk.png': 'junk',
    'frames.gif': GIF,
  });
  let win, image;
  beforeEach(() => {
    win = shownWindow();
    win.content = image = new Image(win, { smooth: false, aspectFixed: false });
  });

  it('shows a file, and then bytes that the caller may reuse', async () => {
    image.file = path('rouge é.png');
    expect([await paintedColor(win), image.imageSize, image.file]).to.eql([
      RED,
      [12, 8],
      path('rouge é.png'),
    ]);
    const bytes = png(BLUE);
    image.load(bytes);
    bytes.fill(0);
    expect([await paintedColor(win), image.file]).to.eql([BLUE, '']);
  });

  it('says when a picture is decoded', async () => {
    const ready = once(image, 'load,ready');
    image.load(png([1, 2, 3], 1200, 1200));
    await ready;
    expect(image.imageSize).to.eql([1200, 1200]);
  });

  it('shows an Edje group', async () => {
    image.load(PARTS, 'main');
    expect([await paintedColor(win), image.file]).to.eql([[255, 255, 255], PARTS]);
    expectEflError(() => image.load(PARTS, 'gone'), 'ERR_EFL_LOAD');
  });

  it('names what is wrong with a bad picture, and keeps the one that it has', async () => {
    image.file = path('rouge é.png');
    const cause = (source) => expectEflError(() => image.load(source), 'ERR_EFL_LOAD').message;
    expect(cause(path('gone.png'))).to.equal(`Cannot load ${path('gone.png')}: there is no such file`);
    expect(cause(path('junk.png'))).to.match(/junk\.png: .*format/i);
    expect(cause(path('cut.png'))).to.match(/cut\.png: .*corrupt/i);
    expect(cause(Buffer.from('junk'))).to.match(/bytes: .*format/i);
    expect(cause(new Uint8Array())).to.include('there are none');
    expect([await paintedColor(win), image.file]).to.eql([RED, path('rouge é.png')]);
  });

  it('plays a file with frames', () => {
    image.set({ file: path('frames.gif'), animated: true, playing: true });
    expect([image.hasFrames, image.animated, image.playing]).to.eql([true, true, true]);
  });

  it('downloads a URL, with progress, and reports a failed download', async () => {
    const picture = png(BLUE);
    const server = createServer((request, response) => {
      response.statusCode = request.url === '/blue.png' ? 200 : 404;
      response.setHeader('Connection', 'close').end(request.url === '/blue.png' ? picture : 'gone');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const source = `
      import { once } from 'node:events';
      import { Image, Window } from 'node-efl';
      const win = new Window();
      const image = new Image(win);
      let progress;
      image.on('download,progress', (latest) => (progress = latest));
      image.file = 'http://127.0.0.1:${server.address().port}/blue.png';
      await once(image, 'download,done');
      console.log(JSON.stringify([image.imageSize, progress]));
      image.file = 'http://127.0.0.1:${server.address().port}/gone.png';
      console.log(Object.keys((await once(image, 'download,error'))[0]).join());
      win.delete();`;
    const { stdout } = await runProgram(source, { env: { no_proxy: '127.0.0.1' } }).finally(() =>
      server.close(),
    );
    expect(stdout).to.equal(
      `[[8,8],{"now":${picture.length},"total":${picture.length}}]\nstatus,openError\n`,
    );
  });
});

describe('Icon', () => {
  it("finds standard names in Elementary's own theme, and refuses others", () => {
    const icon = new Icon(shownWindow(), { standard: 'go-home' });
    expect(icon.imageSize[0]).to.be.above(0);
    expect(expectEflError(() => (icon.standard = 'no-such-icon'), 'ERR_EFL_LOAD').message).to.include(
      'no-such-icon',
    );
    expect(icon.standard).to.equal('go-home');
  });

  it('finds them in a freedesktop theme when asked, even after a failed look-up', async () => {
    const path = folderWith({
      'data/icons/Plain/index.theme':
        '[Icon Theme]\nName=Plain\nDirectories=16x16/apps\n\n[16x16/apps]\nSize=16\n',
      'data/icons/Plain/16x16/apps/plain-dot.png': png(RED, 16, 16),
    });
    const source = `
      import { Icon, Window } from 'node-efl';
      const win = new Window();
      const icon = new Icon(win);
      try { icon.standard = 'plain-dot'; } catch (error) { console.log(error.code); }
      await Icon.useTheme('Plain');
      icon.standard = 'plain-dot';
      console.log(icon.file);
      await Icon.useTheme('Gone').catch((error) => console.log(error.message));
      win.delete();`;
    const env = { XDG_DATA_HOME: path('data'), XDG_DATA_DIRS: path('data'), XDG_CACHE_HOME: path('cache') };
    const { code, stdout, stderr } = await runProgram(source, { env });
    const lines = [
      'ERR_EFL_LOAD',
      path('data/icons/Plain/16x16/apps/plain-dot.png'),
      "No icon theme named 'Gone' is installed",
      '',
    ];
    expect({ code, stdout, stderr }).to.eql({ code: 0, stdout: lines.join('\n'), stderr: '' });
  });
});

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { Edje, Layout } from 'node-efl';
import * as c from 'node-efl/c';
import { expectEflError } from '../support/errors.js';
import { runProgram } from '../support/program.js';
import { folderWith, paintedColor, PARTS, png, shownWindow } from './support.js';

const group = (body) => `collections {\n  group { name: "main";\n${body}\n  }\n}\n`;
const noted = (note) => group(`    data { item: "note" ${note}; }`);
const pictured = (name) =>
  `images { image: ${name} COMP; }\n${group(`parts { image { "i"; desc { image.normal: ${name}; } } }`)}`;

describe('loading .edc and .edj files', () => {
  let win;
  beforeEach(() => (win = shownWindow()));

  const load = (file) => new Layout(win, { file: [file, 'main'] });
  const noteIn = (file) => load(file).edje.getGroupData('note');
  const failure = (file) => expectEflError(() => load(file), 'ERR_EFL_LOAD').message;

  it('takes a path or a URL, and remembers the source rather than the cached file', () => {
    const layout = new Layout(win);
    expect(layout.file).to.eql(['', '']);
    layout.load(pathToFileURL(PARTS), 'main');
    expect(layout.file).to.eql([PARTS, 'main']);
    expect(new Edje(win, { file: [PARTS, 'echo'] }).file).to.eql([PARTS, 'echo']);
    expect(Edje.groupsOf(PARTS)).to.eql(['echo', 'editor', 'external', 'main', 'measure']);
  });

  it('loads a compiled .edj', () => {
    const compiled = c.eina_file_open(PARTS, false);
    const path = folderWith({ 'copy.edj': readFileSync(compiled.path) });
    compiled.delete();
    expect(load(path('copy.edj')).edje.getGroupData('role')).to.equal('sample');
  });

  const encodings = {
    'a byte-order mark': (text) => `\ufeff${text}`,
    'CRLF line ends': (text) => text.replaceAll('\n', '\r\n'),
    'CR line ends': (text) => text.replaceAll('\n', '\r'),
    'no last line end': (text) => text.trimEnd(),
    'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  };
  for (const [name, encode] of Object.entries(encodings)) {
    it(`reads a file and its includes with ${name}`, () => {
      const path = folderWith({
        'a.edc': encode(`#include "sub/note.edc"\n${noted('NOTE')}`),
        'sub/note.edc': encode(`#define NOTE \\\n  "café ${name}"\n`),
      });
      expect(noteIn(path('a.edc'))).to.equal(`café ${name}`);
    });
  }

  it('takes spaces, accents, quotes and shell characters in a path as they are', async () => {
    const files = { 'thème $HOME "1".edc': pictured('"é è.png"'), 'images/é è.png': png([9, 80, 200]) };
    const path = folderWith(files, 'mes données `pwd` ');
    win.content = load(path('thème $HOME "1".edc'));
    expect(await paintedColor(win)).to.eql([9, 80, 200]);
  });

  it('compiles again when an include or a data file changes', () => {
    const path = folderWith({
      'a.edc': `#include "b.edc"\ndata { file: "text" "c.txt"; }\n${noted('NOTE')}`,
      'b.edc': '#define NOTE "1"\n',
      'c.txt': 'one',
    });
    const read = () => [noteIn(path('a.edc')), c.edje_file_data_get(path('a.edc'), 'text')];
    expect(read()).to.eql(['1', 'one']);
    writeFileSync(path('b.edc'), '#define NOTE "2"\n');
    expect(read()).to.eql(['2', 'one']);
    writeFileSync(path('c.txt'), 'two');
    expect(read()).to.eql(['2', 'two']);
  });

  it('compiles again when an image changes, even one that only a macro names', async () => {
    const path = folderWith({
      'a.edc': `#define NAME(base) #base\n${pictured('NAME(dot.png)')}`,
      'dot.png': png([200, 0, 0]),
    });
    win.content = load(path('a.edc'));
    expect(await paintedColor(win)).to.eql([200, 0, 0]);
    writeFileSync(path('dot.png'), png([0, 0, 200]));
    win.content.load(path('a.edc'), 'main');
    expect(await paintedColor(win)).to.eql([0, 0, 200]);
  });

  describe('from other processes', () => {
    const print = (file, env) =>
      runProgram(
        `import * as c from 'node-efl/c'; console.log(c.edje_file_collection_list(${JSON.stringify(file)})[0])`,
        { env },
      );

    it('shares one entry among simultaneous compilers, and then needs none', async () => {
      const path = folderWith({
        'a.edc': noted('"x"'),
        'moved/a.edc': noted('"x"'),
        'new.edc': noted('"y"'),
      });
      const env = { XDG_CACHE_HOME: path('my cache') };
      for (const { stdout, stderr } of await Promise.all([1, 2, 3].map(() => print(path('a.edc'), env))))
        expect(stdout + stderr).to.equal('main\n');
      expect(readdirSync(path('my cache/node-efl/edje')).map((name) => name.split('.')[1])).to.have.members([
        'assets',
        'edj',
      ]);

      const withoutCompiler = { ...env, PATH: path('nowhere') };
      expect((await print(path('moved/a.edc'), withoutCompiler)).stdout).to.equal('main\n');
      expect((await print(path('new.edc'), withoutCompiler)).stderr).to.include('edje_cc is not installed');
    });

    it('works where the cache cannot be written', async () => {
      const path = folderWith({ 'a.edc': noted('"x"'), blocked: 'a file', 'tmp/keep': '' });
      const { stdout } = await print(path('a.edc'), { XDG_CACHE_HOME: path('blocked'), TMPDIR: path('tmp') });
      expect(stdout).to.equal('main\n');
      expect(readdirSync(path('tmp'))).to.eql(['keep']);
    });
  });

  describe('errors', () => {
    const cases = {
      'a syntax error': [group('parts { rect { "r";\n desc { colr: 1; } } }'), 4, 'colr'],
      'a missing include': [`\n#include "gone.edc"\n${noted('"x"')}`, 2, 'gone.edc'],
      'a missing image': [`\n\n${pictured('"gone.png"')}`, 3, 'gone.png'],
      'a bad image': [pictured('"junk.png"'), 1, 'junk.png'],
      'a missing part': [group('parts { rect { "r";\n desc { rel1.to: "gone"; } } }'), 4, 'gone'],
      'a script error': [group('script {\n public go() {\n gone(); } }'), 5, 'undefined symbol "gone"'],
    };
    for (const [name, [source, line, cause]] of Object.entries(cases)) {
      it(`give the file and line of ${name}`, () => {
        const path = folderWith({
          'a.edc': '// The real one:\n#include "é/b.edc"\n',
          'é/b.edc': source,
          'junk.png': 'junk',
        });
        const [heading, first, ...rest] = failure(path('a.edc')).split('\n');
        expect(heading).to.equal(`Cannot compile ${path('a.edc')}:`);
        expect(first)
          .to.include(`${path('é/b.edc')}:${line}: `)
          .and.include(cause);
        expect(rest).to.eql([]);
        expect(existsSync(path('a.edj'))).to.equal(false);
      });
    }

    it('pass over a missing file that an #if leaves out', () => {
      const path = folderWith({ 'a.edc': `#if 0\n#include "gone.edc"\n#endif\n${noted('"x"')}` });
      expect(noteIn(path('a.edc'))).to.equal('x');
    });

    it('name the line that is not UTF-8', () => {
      const path = folderWith({ 'a.edc': Buffer.from(noted('"café"'), 'latin1') });
      expect(failure(path('a.edc'))).to.include('line 3 is not UTF-8');
    });

    it('name a missing, empty or foreign file', () => {
      const path = folderWith({ 'empty.edc': '', 'junk.edj': 'junk' });
      expect(failure(path('gone.edj'))).to.equal(`Cannot load ${path('gone.edj')}: there is no such file`);
      expect(failure(path())).to.include('it is a folder');
      expect(failure(path('empty.edc'))).to.include('the file is empty');
      expect(failure(path('junk.edj'))).to.include('it is not an Edje file');
    });

    it('list the groups when one is missing, and keep the group that was shown', () => {
      const layout = load(PARTS);
      layout.setPartText('line', 'kept');
      const { message } = expectEflError(() => layout.load(PARTS, 'mian'), 'ERR_EFL_LOAD');
      expect(message).to.include("no group 'mian'. It has: echo, editor, external, main, measure");
      expect([layout.file, layout.getPartText('line')]).to.eql([[PARTS, 'main'], 'kept']);
    });

    it("keep C's false and error code in node-efl/c", () => {
      const edje = new Edje(win);
      expect(c.edje_object_file_set(edje, PARTS, 'gone')).to.equal(false);
      expect(c.edje_object_load_error_get(edje)).to.equal(c.EDJE_LOAD_ERROR_UNKNOWN_COLLECTION);
      expect(c.edje_load_error_str(c.EDJE_LOAD_ERROR_UNKNOWN_COLLECTION)).to.equal('Unknown Collection');
    });
  });
});

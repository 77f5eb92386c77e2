import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'chai';
import { nativeSources } from '../../scripts/native-sources.js';
import { ROOT } from '../../scripts/run.js';

/** The C functions that each of the addon's compiled files defines, as `[file, name]`. */
function definitions() {
  const objects = nativeSources().map((source) => source.replace(/\.cc$/, '.o'));
  const listing = execFileSync('nm', ['--print-file-name', '--defined-only', '--extern-only', ...objects], {
    cwd: join(ROOT, 'build/Release/obj.target/node_efl'),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return [...listing.matchAll(/^(\S+):\w+ [TW] ([a-z]\w*)$/gm)].map(([, file, name]) => [file, name]);
}

describe("the addon's overrides", () => {
  // EFL declares many functions weak, so the linker would keep one of two and say nothing.
  it('have one definition each', () => {
    const files = new Map();
    for (const [file, name] of definitions()) files.set(name, [...(files.get(name) ?? []), file]);
    expect(files).to.include.keys('efl_gfx_entity_size_set', 'evas_event_feed_mouse_down');
    expect([...files].filter(([, found]) => found.length > 1)).to.deep.equal([]);
  });
});

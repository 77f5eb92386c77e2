// Installs the package as users do, outside the checkout. It needs the npm registry: `npm run test:package`.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { PNG } from 'pngjs';
import { ROOT } from '../support/program.js';

// npm tells its scripts about this checkout, which must not leak into the installs.
const environment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_EFL_|DISPLAY$)/.test(name),
  ),
);

function sh(cwd, [command, ...args], env = {}) {
  const result = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    timeout: 500_000,
    env: { ...environment, ...env },
  });
  expect(result.status, `${command} ${args.join(' ')}\n${result.stdout}${result.stderr}`).to.equal(0);
  return result;
}

describe('the package', function () {
  this.timeout(600_000);
  let work, tarball;

  function install(name, source, { flags = [], env } = {}) {
    const project = join(work, name);
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    sh(project, ['npm', 'install', '--prefer-offline', source, ...flags], env);
    return project;
  }

  /** Runs the main example from the user's own folder, on real EFL, and looks at it. */
  function expectMainExample(project) {
    cpSync(join(project, 'node_modules/node-efl/examples'), join(project, 'examples'), { recursive: true });
    const command = ['npx', 'node-efl', 'run', 'examples/naviframe/main.ts', '--screenshot', 'main.png'];
    expect(sh(project, command, { NODE_EFL_BACKEND: 'native' }).stderr).to.equal('');
    const { data } = PNG.sync.read(readFileSync(join(project, 'main.png')));
    expect(new Set(data).size, 'shades in the screenshot').to.be.above(50);
  }

  /** The same package, as if it had been packed on another platform. */
  function withoutPrebuild() {
    const path = join(work, 'foreign.tgz');
    if (!existsSync(path)) {
      sh(work, ['tar', 'xzf', tarball, '--exclude=package/prebuilds']);
      sh(work, ['tar', 'czf', path, 'package']);
    }
    return path;
  }

  before(() => {
    work = mkdtempSync(join(tmpdir(), 'node-efl-package-'));
    tarball = join(
      work,
      sh(ROOT, ['npm', 'pack', '--pack-destination', work]).stdout.trim().split('\n').at(-1),
    );
  });
  after(() => rmSync(work, { recursive: true, force: true }));

  it('passes publint and are-the-types-wrong', () => {
    expect(sh(ROOT, ['npx', 'publint', 'run', '--strict', tarball]).stdout).to.include('All good');
    expect(sh(ROOT, ['npx', 'attw', tarball]).stdout).to.include('No problems found');
  });

  it('runs from the tarball with --ignore-scripts, on its prebuilt addon', () => {
    const project = install('prebuilt', tarball, { flags: ['--ignore-scripts'] });
    expectMainExample(project);
    expect(sh(project, ['npx', 'node-efl', 'doctor']).stdout).to.include('/prebuilds/');
  });

  it('starts an app whose test and type check pass', () => {
    const project = install('starter', tarball);
    expect(existsSync(join(project, 'node_modules/node-efl/build')), 'a needless build').to.equal(false);
    sh(project, ['npx', 'node-efl', 'init', '../app']);
    const app = join(work, 'app');
    sh(app, ['npm', 'install', '--prefer-offline']);
    expect(sh(app, ['npm', 'test'], { NODE_EFL_BACKEND: 'native' }).stdout).to.match(/pass 2$/m);
    sh(app, ['npm', 'run', 'typecheck']);
  });

  it('builds from source where no prebuilt addon fits', () => {
    const project = install('source', withoutPrebuild());
    expectMainExample(project);
    expect(sh(project, ['npx', 'node-efl', 'doctor']).stdout).to.include('/build/Release/');
  });

  for (const [lack, env] of [
    ["EFL's headers", { PKG_CONFIG_LIBDIR: '/dev/null' }],
    ['a working compiler', { CXX: 'false' }],
  ]) {
    it(`installs without ${lack}, and falls back with one warning`, () => {
      const project = install(lack.replace(/\W/g, ''), withoutPrebuild(), { env });
      const source =
        "const { host, Window } = require('node-efl'); new Window().delete(); console.log(host.backend)";
      const { stdout, stderr } = sh(project, ['node', '--eval', source]);
      expect(stdout).to.equal('fallback\n');
      expect(stderr.match(/Warning.*/g)).to.have.length(1);
      expect(stderr).to.match(/because the addon is not built\. To get real EFL: sudo apt install/);
    });
  }

  it('runs from a git URL', () => {
    expectMainExample(install('git', `git+file://${ROOT}`));
  });
});

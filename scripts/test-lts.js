// Runs the tests on the newest LTS of Node, with the addon that is already built.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { npm, ROOT, run } from './run.js';

const LTS = 26;
// It is long, and tries EFL, not Node.
const SWEEP = 'test/safety/sweep.test.js';
// The npm package `node` takes its binary from this one.
const name = `node-${process.platform}-${process.arch}`;
const prefix = join(ROOT, 'build-cache', `node-${LTS}`);
const bin = join(prefix, 'node_modules', name, 'bin');

if (!existsSync(bin)) npm(['install', '--prefix', prefix, '--no-save', '--ignore-scripts', `${name}@${LTS}`]);
const env = { PATH: bin + delimiter + process.env.PATH };
run('node', ['--version'], env);
run('node', ['node_modules/mocha/bin/mocha.js', 'test/**/*.test.js', `--ignore=${SWEEP}`], env);

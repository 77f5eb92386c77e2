// Runs the tests with the addon built under AddressSanitizer and UBSan. Arguments go to mocha, in place of the usual files.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ROOT, run, runScript } from './run.js';

// These add no native path of their own: they run compilers, package managers, or the fallback.
const NOT_NATIVE = ['binding', 'cli', 'docs', 'examples', 'fallback', 'package'];
const FLAGS =
  '-g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -fno-omit-frame-pointer';

const work = join(ROOT, 'build-asan');
const reports = join(work, 'reports');

runScript('generate');
runScript('build:js');
run('cmake', [`-B${work}`, `-DCMAKE_CXX_FLAGS=${FLAGS}`, '--log-level=WARNING']);
run('cmake', ['--build', work, '--parallel', String(availableParallelism())]);
rmSync(reports, { recursive: true, force: true });
mkdirSync(reports);

const runtime = execFileSync(process.env.CXX ?? 'c++', ['-print-file-name=libasan.so'], {
  encoding: 'utf8',
}).trim();
// Reports go to files, so that one from a child process fails the run whatever its test makes of the exit.
const logPath = `log_path=${join(reports, 'report')}`;
const env = {
  ...process.env,
  NODE_EFL_ADDON: join(work, 'node_efl.node'),
  LD_PRELOAD: runtime,
  // Neither Node nor EFL frees its memory at exit. test/safety/leaks.test.js looks for leaks.
  // V8 handles its own segmentation faults in WebAssembly.
  ASAN_OPTIONS: `${logPath}:detect_leaks=0:allow_user_segv_handler=1:allocator_may_return_null=1:malloc_context_size=12`,
  UBSAN_OPTIONS: `${logPath}:print_stacktrace=1`,
  // Eina's pools and its queue of late frees would hide a use of freed memory.
  EINA_MEMPOOL_PASS: '1',
  EINA_FREEQ_BYPASS: '1',
};

const given = process.argv.slice(2);
// The sweep has run in `npm test`, and takes too long here. Name it as an argument to run it all the same.
const files = [
  'test/**/*.test.js',
  '--ignore=test/safety/sweep.test.js',
  ...NOT_NATIVE.map((area) => `--ignore=test/${area}/**`),
];
const mocha = ['node_modules/mocha/bin/mocha.js', ...(given.length > 0 ? given : files)];
const { status } = spawnSync(process.execPath, mocha, { cwd: ROOT, stdio: 'inherit', env });

const found = readdirSync(reports);
for (const name of found) console.error(readFileSync(join(reports, name), 'utf8'));
if (found.length > 0) console.error(`${found.length} processes left a sanitizer report in ${reports}`);
process.exit(found.length > 0 ? 1 : (status ?? 1));

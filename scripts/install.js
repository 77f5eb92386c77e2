// Runs when node-efl is installed. It never fails, downloads or touches system packages: without a
// working addon, the library falls back.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddon, missingTool } from './addon.js';
import { ROOT } from './run.js';

// In a process of its own, since a binary for another system may do worse than fail to load.
function addonLoads() {
  const env = { ...process.env, NODE_EFL_BACKEND: 'native' };
  const args = ['--eval', "require('./dist/index.js').host.backend"];
  return spawnSync(process.execPath, args, { cwd: ROOT, env, stdio: 'ignore' }).status === 0;
}

// The package's own cache fits only the Node that packed it. Without one, programs just start later.
spawnSync(process.execPath, [join(ROOT, 'scripts/write-cache.js')]);

// A checkout has the description, and `prepare` builds it next.
if (!existsSync(join(ROOT, 'binding/api')) && !addonLoads()) {
  const missing = missingTool();
  if (missing || !buildAddon()) {
    const reason = missing ? `building the addon needs ${missing}` : 'the addon did not build';
    console.warn(
      `node-efl will use its fallback: ${reason}. \`npx node-efl doctor\` says how to get real EFL.`,
    );
  }
}

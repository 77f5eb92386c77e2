// Runs the main example. With no display, it tours the same app off screen and saves screenshots.
import { run } from './run.js';

const hasDisplay = Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
const env = { NODE_EFL_BACKEND: process.env.NODE_EFL_BACKEND || 'native' };

if (hasDisplay) {
  console.log('Turn the mouse wheel, and press Return, Menu and Escape. Close the window to end.');
  run(process.execPath, ['--import', 'tsx', 'examples/naviframe/main.ts'], env);
} else {
  console.log('There is no display, so the example runs off screen, driven through its keys.');
  const args = ['--import', 'tsx', 'scripts/tour.js', ...process.argv.slice(2)];
  run(process.execPath, args, { ...env, ELM_ENGINE: 'buffer' });
}

import { buildAddon } from './addon.js';

if (!buildAddon()) process.exitCode = 1;

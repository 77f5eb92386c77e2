import { fileURLToPath } from 'node:url';
import { loadDescription } from '../description/parse';
import { writeClasses } from './classes';
import { writeCallbacks } from './closures';
import { Context, GENERATED } from './context';
import { writeDataTypes } from './data-types';
import { writeFallbackTables } from './fallback';
import { writeFunctions } from './functions';
import { nativeSources } from './native';
import { writeTree } from './output';

const root = fileURLToPath(new URL('../..', import.meta.url));

try {
  const context = new Context(loadDescription(), root);
  writeDataTypes(context);
  writeCallbacks(context);
  writeFunctions(context);
  writeClasses(context);
  writeFallbackTables(context);
  const files = nativeSources(context);
  for (const module of context.modules.values()) files.set(`${module.path}.ts`, module.toString());
  writeTree(root, [GENERATED, 'native/generated'], files);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

// Compares the public API with the reports in api/, so that no change to it goes unseen.
// `--update` rewrites them.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { ROOT } from './run.js';

const ENTRIES = { index: 'node-efl', c: 'node-efl-c', testing: 'node-efl-testing' };
const update = process.argv.includes('--update');
const quiet = { default: { logLevel: ExtractorLogLevel.None } };

mkdirSync(join(ROOT, 'api'), { recursive: true });
for (const [entry, report] of Object.entries(ENTRIES)) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(ROOT, 'package.json'),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: join(ROOT, `dist/${entry}.d.ts`),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            module: 'node16',
            lib: ['esnext'],
            types: ['node'],
          },
          files: [`dist/${entry}.d.ts`],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: join(ROOT, 'api'),
        reportTempFolder: join(ROOT, 'build-cache/api'),
        // The generated bases of hand-written classes are not exported, but their members are public.
        includeForgottenExports: entry === 'index',
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = true),
  });
  if (apiReportChanged && !update) {
    console.error(`The public API differs from api/${report}.api.md: see build-cache/api/${report}.api.md.`);
    console.error('If nothing released is broken, run `npm run api:update` and commit the result.');
    process.exitCode = 1;
  }
}

// Every widget, on pages by topic.
//   npx tsx examples/gallery/main.ts --page lists
import { parseArgs } from 'node:util';
import { openGallery } from './gallery';
import { PAGES } from './pages';

const { values } = parseArgs({ options: { page: { type: 'string', default: 'buttons' } } });
const first = PAGES.find(({ name }) => name === values.page);
if (!first) {
  console.error(`There is no page '${values.page}'. The pages: ${PAGES.map(({ name }) => name).join(', ')}`);
  process.exit(2);
}
openGallery(PAGES, first);

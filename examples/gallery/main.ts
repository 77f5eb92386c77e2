// Every widget, on pages by topic.
//   npx node-efl run examples/gallery/main.ts -- --page lists
import { parseArgs } from 'node:util';
import { openGallery } from './gallery';
import { PAGES } from './pages';

const { values } = parseArgs({
  args: process.argv.slice(2),
  options: { page: { type: 'string', default: 'buttons' } },
});
const names = PAGES.map(({ name }) => name);
if (!names.includes(values.page)) {
  console.error(`There is no page '${values.page}'. The pages: ${names.join(', ')}`);
  process.exit(2);
}
openGallery(PAGES, values.page);

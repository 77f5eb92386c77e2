import type { Page } from '../page';
import { buttons } from './buttons';
import { containers } from './containers';
import { dates } from './dates';
import { drawing } from './drawing';
import { files } from './files';
import { images } from './images';
import { lists } from './lists';
import { motion } from './motion';
import { navigation } from './navigation';
import { overlays } from './overlays';
import { text } from './text';
import { values } from './values';

export const PAGES: Page[] = [
  buttons,
  text,
  values,
  dates,
  lists,
  containers,
  navigation,
  overlays,
  images,
  files,
  drawing,
  motion,
];

// What Node costs by itself. It prints a line as the app does, and then idles.
import { ready } from './ready';

ready();
setTimeout(() => {}, 2 ** 30);

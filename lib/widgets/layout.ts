import * as check from '../../binding/runtime/checks';
import { EflError } from '../../binding/runtime/errors';
import type { ListenOptions } from '../core/emitter';
import { requirePart } from '../custom/edje-files';
import { sendEdjeMessage } from '../custom/edje-messages';
import { type EdjeSignal, loadGroup } from '../edje/group';
import type { EdjeMessage } from '../edje/message-values';
import type { EvasObject } from '../evas/evas-object';
import { LayoutBase } from '../generated/classes/layout';
import * as c from '../generated/functions';

/** EFL ignores text for a part that is not there, which hides a misspelling. */
function known(layout: Layout, part: string | null, method: string): string | null {
  if (part !== null && part !== 'default') requirePart(`Layout.${method}`, layout.edje, part);
  return part;
}

/**
 * Arranges widgets and text in the parts of an Edje group, from your own file or from the theme.
 * Its `edje` has the parts' states and geometry.
 *
 * @example
 * const card = new Layout(win, { file: ['card.edc', 'card'] });
 * card.setPartText('title', 'Tom & Jerry');
 * card.setPartContent('action', new Button(card, { text: 'Watch' }));
 * card.onSignal('mouse,clicked,1', 'title', () => card.signalEmit('expand', 'app'));
 */
export class Layout extends LayoutBase {
  /** The .edj or .edc file and the group in it. Setting it is `load`. */
  get file(): [file: string, group: string] {
    const [file, group] = c.elm_layout_file_get(this);
    return [file ?? '', group ?? ''];
  }

  set file(value: readonly [file: string, group: string]) {
    check.tuple(value, 2, 'Layout.file');
    this.load(value[0], value[1]);
  }

  /** Shows a group of an .edj, or of an .edc that it compiles. Throws `ERR_EFL_LOAD` with the cause. */
  load(file: string | URL, group: string): void {
    loadGroup(this.edje, file, group, 'Layout.load', (path) => c.elm_layout_file_set(this, path, group));
  }

  /** Shows the theme's group `elm/<kind>/<group>/<style>`, such as `layout`, `application`, `titlebar`. */
  loadFromTheme(kind: string, group: string, style = 'default'): void {
    if (c.elm_layout_theme_set(this, kind, group, style)) return;
    throw new EflError('ERR_EFL_LOAD', `The theme has no group elm/${kind}/${group}/${style}`);
  }

  /** Listens to the group's signals. Both names may hold `*` and `?`. Gives the function that stops it. */
  onSignal(
    emission: string,
    source: string,
    listener: (signal: EdjeSignal) => unknown,
    options?: ListenOptions,
  ): () => void {
    return this.edje.onSignal(emission, source, listener, options);
  }

  /** Waits for one of the group's signals. Rejects if the layout is deleted first. */
  nextSignal(emission: string, source = '*', options?: ListenOptions): Promise<EdjeSignal> {
    return this.edje.nextSignal(emission, source, options);
  }

  /** Queues a message for the `message` function of the group's script. */
  sendMessage(message: EdjeMessage): void {
    sendEdjeMessage(this.edje, message, 'Layout.sendMessage');
  }

  override setPartText(part: string | null, text: string): void {
    super.setPartText(known(this, part, 'setPartText'), text);
  }

  override setPartMarkup(part: string | null, markup: string): void {
    super.setPartMarkup(known(this, part, 'setPartMarkup'), markup);
  }

  override setPartContent(part: string | null, content: EvasObject | null): void {
    super.setPartContent(known(this, part, 'setPartContent'), content);
  }
}

import { ComboboxBase } from '../generated/classes/combobox';
import * as c from '../generated/functions';
import * as check from '../../binding/runtime/checks';
import { attached } from '../../binding/runtime/handles';
import { setUp } from '../core/hooks';
import { ClassId } from '../generated/class-ids';
import { onItemSignal } from '../items/item-signal';
import { listOfCombobox, refilter } from '../rows/filter';
import { lookOf, textOfData } from '../rows/look';

const typed = /* @__PURE__ */ attached(() => ({ text: '', choices: [] as string[] }));

/**
 * An entry with a list of choices, which narrows as the user types.
 *
 * @example
 * const city = new Combobox(parent, { choices: ['Lima', 'Lisbon', 'Oslo'] });
 * city.on('item,pressed', (item) => console.log(item.text));
 */
export class Combobox extends ComboboxBase {
  /** @internal */
  override [setUp](): void {
    super[setUp]();
    const list = listOfCombobox(this);
    lookOf(list).filter = (choice) => textOfData(choice).toLowerCase().includes(typed(this).text);
    c.raw_evas_object_smart_callback_add(this, 'changed', () => {
      typed(this).text = this.text.toLowerCase();
      refilter('Combobox', list, this);
    });
    onItemSignal(this, 'item,pressed', (item) => {
      this.text = item.text;
      this.close();
    });
    c.raw_evas_object_smart_callback_add(this, 'expanded', () => {
      // Once a choice is taken, the list opens with all of them again.
      if (typed(this).text === '' || !this.choices.includes(this.text)) return;
      typed(this).text = '';
      refilter('Combobox', list, this);
    });
  }

  get choices(): string[] {
    return [...typed(this).choices];
  }

  set choices(choices: readonly string[]) {
    const site = 'Combobox.choices';
    const texts = check.list(choices, (text, name) => check.string(text, site, name), site, 'the value');
    const list = listOfCombobox(check.object(this, ClassId.Combobox, site, 'this'));
    list.clear();
    for (const text of texts) list.append(text);
    typed(this).choices = texts;
  }
}

import { attached } from '../../binding/runtime/handles';
import { RadioBase } from '../generated/classes/radio';
import * as c from '../generated/functions';

const joined = /* @__PURE__ */ attached((): { radio?: Radio } => ({}));

/**
 * One of a group of choices, of which one is chosen.
 *
 * @example
 * const small = new Radio(parent, { text: 'Small', stateValue: 0 });
 * const large = new Radio(parent, { text: 'Large', stateValue: 1, group: small });
 * large.on('changed', () => console.log(large.value));
 */
export class Radio extends RadioBase {
  /** The radio whose group this one joined, or else itself. */
  get group(): Radio {
    const { radio } = joined(this);
    return radio && !radio.deleted ? radio : this;
  }

  set group(radio: Radio) {
    c.elm_radio_group_add(this, radio);
    joined(this).radio = radio;
  }
}

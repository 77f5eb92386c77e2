// The objects of one sequence, and all that is observed of them.
import * as c from 'node-efl/c';

const EVENTS = { show: c.EVAS_CALLBACK_SHOW, hide: c.EVAS_CALLBACK_HIDE, del: c.EVAS_CALLBACK_DEL };
const SIGNALS = {
  button: ['clicked'],
  check: ['changed'],
  popup: ['dismissed'],
  naviframe: ['transition,finished', 'item,activated', 'title,transition,finished'],
};

export class World {
  log = [];
  #made = [];
  #holders = new Map();
  #names = new Map();

  constructor(withFocus) {
    this.withFocus = withFocus;
    this.win = this.#note('win', c.elm_win_util_standard_add('model', ''));
    this.canvas = c.evas_object_evas_get(this.win);
    c.evas_object_resize(this.win, 64, 64);
    c.evas_object_show(this.win);
  }

  #note(kind, object) {
    this.#made.push({ kind, object });
    this.#names.set(object, `${kind}${this.#made.length}`);
    return object;
  }

  nameOf = (object) => this.#names.get(object) ?? null;
  kindOf = (object) => this.#made.find((entry) => entry.object === object)?.kind;

  say(...words) {
    this.log.push(
      words
        .map(
          (word) =>
            this.nameOf(word) ?? (word?.constructor.name === 'NaviframeItem' ? 'new page' : String(word)),
        )
        .join(' '),
    );
  }

  /**
   * Which of two animations ends first is a matter of time on EFL. So what was said since `start` keeps its
   * order only within one object's signals, with each page's transitions and its title's apart.
   */
  groupByAnimation(start) {
    const streamOf = (line) => {
      const [subject, signal, page] = line.split(' ');
      return page?.startsWith('page') ? `${page} ${signal.startsWith('title')}` : subject;
    };
    this.log.push(...this.log.splice(start).sort((a, b) => streamOf(a).localeCompare(streamOf(b))));
  }

  live(...kinds) {
    return this.#made
      .filter(({ kind, object }) => kinds.includes(kind) && !object.deleted)
      .map(({ object }) => object);
  }

  add(kind, parent) {
    const isWidget = kind !== 'rectangle';
    const object = isWidget ? c[`elm_${kind}_add`](parent) : c.evas_object_rectangle_add(this.canvas);
    if (kind === 'naviframe') c.elm_naviframe_prev_btn_auto_pushed_set(object, !this.withFocus);
    this.#note(kind, object);
    this.#holders.set(object, [parent]);
    for (const [name, type] of Object.entries(EVENTS))
      c.evas_object_event_callback_add(object, type, () => this.say(object, name));
    const signals = [
      ...(SIGNALS[kind] ?? []),
      ...(this.#watchesFocusOf(kind) ? ['focused', 'unfocused'] : []),
    ];
    for (const signal of isWidget ? [...signals, 'rotary,activated', 'rotary,deactivated'] : [])
      c.evas_object_smart_callback_add(object, signal, (_, payload) => this.say(object, signal, payload));
    return object;
  }

  #watchesFocusOf = (kind) => this.withFocus && ['button', 'check'].includes(kind);

  /** False if `holder` was ever within `content`: Eo may remember that, and EFL does not survive the circle. */
  mayHold(holder, content) {
    const wasWithin = (object) => object === content || (this.#holders.get(object) ?? []).some(wasWithin);
    return !wasWithin(holder) && this.#holders.get(content).push(holder) > 0;
  }

  addPage(page) {
    this.#note('page', page);
    c.elm_object_item_del_cb_set(page, () => this.say(page, 'del'));
  }

  /** Widgets are built of other objects, which a model need not have. */
  nearestNamed(object, up) {
    let at = up(object);
    while (at && !this.nameOf(at)) at = up(at);
    return at;
  }

  /** From the bottom up, each container before its members. */
  #stacking() {
    const order = [];
    const visit = (object) => {
      if (this.nameOf(object)) order.push(this.nameOf(object));
      if (!['rectangle', 'button', 'check', 'label', 'win'].includes(this.kindOf(object)))
        c.evas_object_smart_members_get(object).forEach(visit);
    };
    // `evas_object_bottom_get` gives NULL when the lowest layer has been emptied.
    let bottom = this.win;
    for (let at = bottom; at; at = c.evas_object_below_get(at)) bottom = at;
    for (let at = bottom; at; at = c.evas_object_above_get(at)) visit(at);
    return order;
  }

  #describe(kind, object) {
    if (kind === 'page') {
      return {
        title: c.elm_object_item_text_get(object),
        titled: c.elm_naviframe_item_title_enabled_get(object),
        content: this.nameOf(c.elm_object_item_content_get(object)),
        back: c.elm_object_item_part_content_get(object, 'prev_btn')?.text,
      };
    }
    const isWidget = kind !== 'rectangle';
    return {
      visible: c.evas_object_visible_get(object),
      layer: c.evas_object_layer_get(object),
      parent: this.nameOf(this.nearestNamed(object, c.elm_object_parent_widget_get)),
      container: this.nameOf(this.nearestNamed(object, c.evas_object_smart_parent_get)),
      disabled: isWidget && c.elm_object_disabled_get(object),
      focused: this.#watchesFocusOf(kind) && c.elm_object_focus_get(object),
      text: ['button', 'check', 'label', 'frame'].includes(kind) ? object.text : undefined,
      content: ['frame', 'popup', 'conformant'].includes(kind) ? this.nameOf(object.content) : undefined,
      children: kind === 'box' ? c.elm_box_children_get(object).map(this.nameOf) : undefined,
      pages: kind === 'naviframe' ? c.elm_naviframe_items_get(object).map(this.nameOf) : undefined,
    };
  }

  observe() {
    for (const { kind, object } of this.#made.slice(1))
      if (!object.deleted) this.say('=', object, JSON.stringify(this.#describe(kind, object)));
    this.say('= stacking', this.#stacking());
  }
}

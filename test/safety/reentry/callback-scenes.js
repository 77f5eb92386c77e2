// A scene for each way in which EFL calls a function that is no listener. `covers` names the description's callback types.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as efl from 'node-efl';
import * as c from 'node-efl/c';
import { slow } from './stage.js';
import { listenToAll } from './widget-scenes.js';

const { Button, Edje, Entry, Label, Rectangle, Transit } = efl;
const fixture = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const PARTS = fixture('edje/fixtures/parts.edc');

const scene = (covers, build) => ({ covers: covers.split(' '), build });
const packed = (stage, name, props) => stage.pack(new efl[name](stage.parent, props));

/** An item's own callback. `add(widget, callback)` makes the item. */
const chosen = (name, add, choose = (item) => (item.selected = true)) =>
  scene(`Elm_${name}_Item_Cb`, (stage) => {
    const isOverlay = /^(Menu|Popup|Ctxpopup)$/.test(name);
    const widget = isOverlay ? (stage.subject = new efl[name](stage.parent)) : packed(stage, name);
    const items = [0, 1, 2].map(() => add(widget, stage.hook('select')));
    widget.show();
    return [
      slow(() => choose(items[1], stage)),
      slow(() => stage.clickText('A')),
      slow(() => stage.click(0.5, 0.5)),
      slow(() => stage.click(0.1, 0.1)),
      slow(() => stage.click(0.92, 0.5)),
    ];
  });

/** The entry's menu is larger than the window, so no click reaches all its buttons. */
function choose(text) {
  let button = text;
  while (button && !(button instanceof Button)) button = c.evas_object_smart_parent_get(button);
  if (button) c.elm_object_signal_emit(button, 'elm,action,click', 'elm');
}

const byKeys = (_, stage) => ((stage.subject.focused = true), stage.keys('Down', 'Return'));

const rowScene = (name, covers) =>
  scene(covers, (stage) => {
    const list = packed(stage, name, name === 'Gengrid' ? { itemSize: [60, 60] } : {});
    const api = (verb) => c[`elm_${name.toLowerCase()}_${verb}`];
    const icon = () => new Button(list);
    const func = {
      text_get: stage.hook('text', () => 'Row'),
      content_get: stage.hook('content', icon),
      state_get: stage.hook('state', () => true),
      filter_get: stage.hook('filter', () => true),
      del: stage.hook('del'),
    };
    const place = name === 'Genlist' ? [null, c.ELM_GENLIST_ITEM_NONE] : [];
    const insert = (look) =>
      api('item_sorted_insert')(
        list,
        look,
        0,
        ...place,
        stage.hook('compare', () => 1),
        stage.hook('select'),
      );
    const look = { item_style: 'default', func };
    const reusing = { ...look, func: { ...func, reusable_content_get: stage.hook('reuse', () => null) } };
    return [
      slow(() => [look, look, reusing, reusing].forEach(insert)),
      () => api('realized_items_update')(list),
      () => stage.click(0.2, 0.1),
      slow(() => name === 'Genlist' && c.elm_genlist_filter_set(list, 'key')),
      () => c.elm_object_item_del(api('first_item_get')(list)),
      () => api('clear')(list),
    ];
  });

const formatted = (name, covers, setters, change) =>
  scene(covers, (stage) => {
    const widget = packed(stage, name);
    const set = (setter) =>
      c[`elm_${name.toLowerCase()}_${setter}_function_set`](
        widget,
        stage.hook(setter, () => 'Text'),
      );
    return [() => setters.forEach(set), () => change(widget), () => stage.drag([0.1, 0.5], [0.9, 0.5])];
  });

const INTERCEPTED = {
  show: (object) => object.show(),
  hide: (object) => object.hide(),
  raise: (object) => object.raise(),
  move: (object) => object.move(3, 4),
  resize: (object) => object.resize(3, 4),
  stack_above: (object, other) => c.evas_object_stack_above(object, other),
  layer_set: (object) => (object.layer = 3),
  color_set: (object) => c.evas_object_color_set(object, 1, 2, 3, 4),
  focus_set: (object) => c.evas_object_focus_set(object, true),
};

let compiledPrefs;
function prefsFile() {
  if (compiledPrefs) return compiledPrefs;
  compiledPrefs = join(process.env.HOME, `settings-${process.pid}.epb`);
  execFileSync('elm_prefs_cc', [fixture('system/settings.epc'), compiledPrefs], {
    timeout: 20_000,
    stdio: 'ignore',
  });
  return compiledPrefs;
}

function transitOf(stage, object) {
  const transit = new Transit().set({ duration: 0.001 });
  c.elm_transit_object_add(transit, object);
  c.elm_transit_object_add(transit, stage.sibling);
  return transit;
}

export const CALLBACK_SCENES = {
  'genlist rows': rowScene(
    'Genlist',
    'Row_Text_Cb Row_Content_Cb Row_Reuse_Cb Row_State_Cb Row_Filter_Cb Row_Select_Cb Row_End_Cb Elm_Item_Compare_Cb',
  ),
  'gengrid rows': rowScene('Gengrid', 'Row_Text_Cb'),
  slides: scene('Row_Discard_Cb', (stage) => {
    // With no cache, each step discards a view.
    const show = packed(stage, 'Slideshow', { cacheBefore: 0, cacheAfter: 0 });
    const look = { func: { get: stage.hook('get', () => new Label(show)), del: stage.hook('del') } };
    return [
      () =>
        [1, 2, 3].forEach((data) =>
          c.elm_slideshow_item_sorted_insert(
            show,
            look,
            data,
            stage.hook('compare', () => 1),
          ),
        ),
      slow(() => c.elm_slideshow_previous(show)),
      slow(() => c.elm_slideshow_next(show)),
      () => c.elm_slideshow_clear(show),
    ];
  }),
  'sorted list': scene('Elm_Item_Compare_Cb', (stage) => {
    const list = packed(stage, 'List');
    const insert = (text) =>
      c.elm_list_item_sorted_insert(
        list,
        text,
        null,
        null,
        null,
        stage.hook('compare', () => 1),
      );
    return [() => ['A', 'B', 'C'].forEach(insert)];
  }),
  'sorted index': scene('Elm_Item_Compare_Cb', (stage) => {
    const index = packed(stage, 'Index');
    const insert = (text) =>
      c.elm_index_item_sorted_insert(
        index,
        text,
        null,
        stage.hook('compare', () => 1),
      );
    return [() => ['A', 'B', 'C'].forEach(insert)];
  }),
  'list item': chosen('List', (list, select) => c.elm_list_item_append(list, 'A', null, null, select)),
  'toolbar item': chosen('Toolbar', (bar, select) => c.elm_toolbar_item_append(bar, null, 'A', select)),
  'menu item': chosen('Menu', (menu, select) => c.elm_menu_item_add(menu, null, null, 'A', select)),
  'index item': chosen(
    'Index',
    (index, select) => index.append('A', { onSelect: select }),
    (_, stage) => [0.5, 0.92, 0.97].forEach((at) => stage.click(at, at)),
  ),
  'diskselector item': chosen('Diskselector', (disk, select) =>
    c.elm_diskselector_item_append(disk, 'A', null, select),
  ),
  'flipselector item': chosen('Flipselector', (flip, select) =>
    c.elm_flipselector_item_append(flip, 'A', select),
  ),
  'multibuttonentry item': chosen('Multibuttonentry', (entry, select) =>
    c.elm_multibuttonentry_item_append(entry, 'A', select),
  ),
  'popup item': chosen('Popup', (popup, select) => c.elm_popup_item_append(popup, 'A', null, select), byKeys),
  'ctxpopup item': chosen(
    'Ctxpopup',
    (popup, select) => c.elm_ctxpopup_item_append(popup, 'A', null, select),
    (item) => (item.selected = true),
  ),
  'hoversel item': chosen(
    'Hoversel',
    (hoversel, select) => c.elm_hoversel_item_add(hoversel, 'A', null, c.ELM_ICON_NONE, select),
    (_, stage) => (c.elm_hoversel_hover_begin(stage.subject), stage.keys('Down', 'Return')),
  ),
  'item signal and tooltip': scene('Elm_Object_Item_Signal_Cb Elm_Tooltip_Item_Content_Cb', (stage) => {
    const item = packed(stage, 'Toolbar').append('A');
    c.elm_object_item_signal_callback_add(item, 'ping', '*', stage.hook('signal'));
    c.elm_object_item_tooltip_content_cb_set(
      item,
      stage.hook('tooltip', (_, tip) => new Label(tip)),
    );
    return [
      () => c.elm_object_item_signal_emit(item, 'ping', 'test'),
      slow(() => (stage.moveTo(0, 199), stage.pointAt(0.5, 0.5, stage.findText('A'))), 10),
    ];
  }),
  tooltip: scene('Elm_Tooltip_Content_Cb', (stage) => {
    const button = packed(stage, 'Button');
    c.elm_object_tooltip_content_cb_set(
      button,
      stage.hook('content', (_, tip) => new Label(tip)),
    );
    return [slow(() => c.elm_object_tooltip_show(button)), slow(() => c.elm_object_tooltip_hide(button))];
  }),
  pop: scene('Elm_Naviframe_Item_Pop_Cb', (stage) => {
    const pages = packed(stage, 'Naviframe');
    for (const text of ['A', 'B']) pages.push(new Label(pages, { text }));
    for (const item of pages.items)
      c.elm_naviframe_item_pop_cb_set(
        item,
        stage.hook('pop', () => true),
      );
    return [slow(() => {}), slow(() => pages.pop()), slow(() => pages.pop())];
  }),
  'slider format': formatted(
    'Slider',
    'Elm_Number_Format_Cb',
    ['units_format', 'indicator_format'],
    (slider) => (slider.value = 0.5),
  ),
  'progressbar format': formatted(
    'Progressbar',
    'Elm_Number_Format_Cb',
    ['unit_format'],
    (bar) => (bar.value = 0.5),
  ),
  'calendar format': formatted('Calendar', 'Elm_Calendar_Format_Cb', ['format'], (calendar) =>
    c.elm_calendar_marks_draw(calendar),
  ),
  multibuttonentry: scene('Elm_Multibuttonentry_Item_Filter_Cb Elm_Multibuttonentry_Format_Cb', (stage) => {
    const entry = packed(stage, 'Multibuttonentry');
    c.elm_multibuttonentry_item_filter_append(
      entry,
      stage.hook('filter', () => true),
    );
    c.elm_multibuttonentry_format_function_set(
      entry,
      stage.hook('format', () => 'More'),
    );
    return [
      () => [1, 2, 3].forEach(() => entry.append('A long, long name')),
      () => c.elm_multibuttonentry_expanded_set(entry, false),
    ];
  }),
  entry: scene('Elm_Entry_Filter_Cb Elm_Entry_Item_Provider_Cb Elm_Entry_Context_Menu_Cb', (stage) => {
    const entry = packed(stage, 'Entry');
    c.elm_entry_markup_filter_append(
      entry,
      stage.hook('filter', (_, text) => text),
    );
    c.elm_entry_item_provider_append(
      entry,
      stage.hook('provider', () => new Rectangle(stage.win)),
    );
    c.elm_entry_context_menu_item_add(entry, 'Own', null, c.ELM_ICON_NONE, stage.hook('menu'));
    return [
      () => ((entry.focused = true), stage.keys('a'), c.elm_entry_entry_insert(entry, 'b')),
      () => (entry.markup = '<item absize=9x9 href=a></item><item absize=9x9 href=b></item>'),
      slow(() => ((entry.focused = true), stage.keys('Menu'))),
      slow(() => choose(stage.findText('Own')), 10),
    ];
  }),
  'file filter': scene('Elm_Fileselector_Filter_Func', (stage) => {
    const selector = packed(stage, 'Fileselector');
    c.elm_fileselector_custom_filter_append(
      selector,
      stage.hook('filter', () => true),
      'All',
    );
    return [slow(() => c.elm_fileselector_path_set(selector, fixture('edje/fixtures')))];
  }),
  'layout signals': scene(
    'Elm_Layout_Signal_Cb Elm_Object_Signal_Cb Elm_Event_Cb Evas_Object_Event_Post_Cb',
    (stage) => {
      const button = packed(stage, 'Button');
      c.elm_layout_signal_callback_add(button, 'ping', '*', stage.hook('layout'));
      c.elm_object_signal_callback_add(button, 'mouse,down,1', '*', stage.hook('widget'));
      c.elm_object_event_callback_add(
        button,
        stage.hook('input', () => false),
      );
      button.on('mouse,up', () =>
        c.evas_post_event_callback_push(
          stage.canvas,
          stage.hook('post', () => true),
        ),
      );
      return [
        () => c.elm_layout_signal_emit(button, 'ping', 'test'),
        () => stage.click(0.5, 0.5),
        () => ((button.focused = true), stage.keys('a')),
      ];
    },
  ),
  'edje signals': scene('Edje_Signal_Cb Edje_Message_Values_Cb', (stage) => {
    const edje = stage.pack(new Edje(stage.win, { file: [PARTS, 'echo'] }));
    c.edje_object_signal_callback_add(edje, 'ping', '*', stage.hook('signal'));
    listenToAll(stage, edje);
    const now = (send) => () => (send(), send(), c.edje_object_message_signal_process(edje));
    return [
      now(() => c.edje_object_signal_emit(edje, 'ping', 'test')),
      now(() => c.edje_object_message_send(edje, c.EDJE_MESSAGE_NONE, 1, null)),
    ];
  }),
  'edje text': scene(
    'Edje_Text_Change_Cb Edje_Item_Provider_Cb Edje_Text_Filter_Cb Edje_Markup_Filter_Cb',
    (stage) => {
      const edje = stage.pack(new Edje(stage.win, { file: [PARTS, 'editor'] }));
      c.edje_object_text_change_cb_set(edje, stage.hook('change'));
      c.edje_object_item_provider_set(
        edje,
        stage.hook('provider', () => new Rectangle(stage.win)),
      );
      c.edje_object_text_insert_filter_callback_add(edje, 'input', stage.hook('text filter'));
      c.edje_object_text_markup_filter_callback_add(edje, 'input', stage.hook('markup filter'));
      Object.defineProperty(edje, 'text', {
        set(text) {
          c.edje_object_part_text_set(edje, 'input', text);
        },
      });
      return [
        () => (edje.text = '<item absize=9x9 href=a></item><item absize=9x9 href=b></item>'),
        () => c.edje_object_part_text_user_insert(edje, 'input', 'a<b>b</b>'),
      ];
    },
  ),
  interceptors: scene(
    ['Plain', 'Move', 'Resize', 'Other', 'Layer', 'Color', 'Focus']
      .map((kind) => `Evas_Object_Intercept_${kind}_Cb`)
      .join(' '),
    (stage) => {
      const [object, other] = [(stage.subject = new Rectangle(stage.win)), new Rectangle(stage.win)];
      return Object.entries(INTERCEPTED).map(([name, provoke]) => {
        c[`evas_object_intercept_${name}_callback_add`](object, stage.hook(name));
        return () => provoke(object, other);
      });
    },
  ),
  transit: scene(
    'Transit_Frame_Cb Transit_Freed_Cb Elm_Transit_Del_Cb Elm_Transit_Effect_Transition_Cb',
    (stage) => {
      const transit = (stage.subject = transitOf(stage, packed(stage, 'Button')));
      c.elm_transit_effect_add(transit, stage.hook('frame'), stage.hook('end'));
      c.elm_transit_del_cb_set(transit, stage.hook('del'));
      return [slow(() => c.elm_transit_go(transit))];
    },
  ),
  'chained transits': scene('Transit_Frame_Cb', (stage) => {
    const button = packed(stage, 'Button');
    const [first, second, third] = [0, 1, 2].map(() => transitOf(stage, button));
    c.elm_transit_effect_add(second, stage.hook('frame'));
    for (const next of [second, third]) c.elm_transit_chain_transit_add(first, next);
    stage.subject = third;
    return [slow(() => c.elm_transit_go(first))];
  }),
  'transit effects': scene('Evas_Object_Event_Cb', (stage) => {
    const button = packed(stage, 'Button');
    return [
      slow(() => {
        const transit = transitOf(stage, button);
        c.elm_transit_event_enabled_set(transit, true);
        c.elm_transit_effect_translation_add(transit, 5, 5, 20, 20);
        c.elm_transit_effect_resizing_add(transit, 10, 10, 30, 30);
        for (const name of ['move', 'resize']) button.on(name, stage.hook(name));
        c.elm_transit_go(transit);
      }),
    ];
  }),
  prefs: scene('Prefs_Changed_Cb Prefs_Saved_Cb', (stage) => {
    const prefs = packed(stage, 'Prefs');
    prefs.load(prefsFile());
    const data = (prefs.data = new efl.PrefsData(join(process.env.HOME, `${process.hrtime.bigint()}.cfg`)));
    stage.cleanUp = () => data.delete();
    c.elm_prefs_data_autosave_set(data, true);
    for (const name of ['item,changed', 'page,changed']) prefs.on(name, stage.hook(name));
    listenToAll(stage, data, "its data's ");
    return [slow(() => prefs.setValue('main:volume', 9)), slow(() => data.setValue('main:volume', 2))];
  }),
  selection: scene('Elm_Selection_Loss_Cb Selection_Read_Cb', (stage) => {
    const button = packed(stage, 'Button');
    const own = (owner) =>
      c.elm_cnp_selection_set(owner, c.ELM_SEL_TYPE_CLIPBOARD, c.ELM_SEL_FORMAT_TEXT, 'Text');
    own(button);
    c.elm_cnp_selection_loss_callback_set(button, c.ELM_SEL_TYPE_CLIPBOARD, stage.hook('loss'));
    const entry = new Entry(stage.win).on('changed', stage.hook('paste'));
    return [slow(() => c.elm_entry_selection_paste(entry)), slow(() => own(stage.sibling))];
  }),
  access: scene('Elm_Access_Info_Cb Elm_Access_Action_Cb Elm_Access_Activate_Cb', (stage) => {
    const reader = c.elm_access_object_register(packed(stage, 'Button'), stage.parent);
    const info = { x: 0, y: 0, highlight_cycle: false };
    c.elm_access_info_cb_set(
      reader,
      c.ELM_ACCESS_STATE,
      stage.hook('info', () => 'Text'),
    );
    c.elm_access_action_cb_set(
      reader,
      c.ELM_ACCESS_ACTION_UP,
      stage.hook('action', () => true),
    );
    return [
      () => c.elm_access_info_get(reader, c.ELM_ACCESS_STATE),
      () => c.elm_access_action(reader, c.ELM_ACCESS_ACTION_UP, info),
    ];
  }),
  'keys and rotary': scene(
    'Eext_Event_Cb Key_Watch_Cb Eext_Rotary_Handler_Cb Eext_Rotary_Event_Cb',
    (stage) => {
      const button = packed(stage, 'Button');
      c.eext_object_event_callback_add(button, c.EEXT_CALLBACK_BACK, stage.hook('back'));
      c.eext_rotary_object_event_callback_add(
        button,
        stage.hook('object', () => true),
      );
      c.eext_rotary_object_event_activated_set(button, true);
      c.eext_rotary_event_handler_add(stage.hook('handler', () => true));
      return [() => stage.keys('XF86Back'), slow(() => stage.rotate())];
    },
  ),
  tasks: scene('Ecore_Cb Ecore_Task_Cb Ecore_Timeline_Cb', (stage) => {
    packed(stage, 'Button');
    const start = (name, ...args) =>
      slow(() => {
        const task = c[`ecore_${name}_add`](
          ...args,
          stage.hook(name, () => false),
        );
        stage.subject = { delete: () => task.delete() };
      });
    return [
      start('job'),
      start('timer', 0),
      start('idler'),
      start('idle_enterer'),
      start('animator'),
      start('animator_timeline', 0.001),
    ];
  }),
};

// The hardware-keys example under C's names, as a port of a Tizen native app would read.
import type { Naviframe } from 'node-efl';
import * as c from 'node-efl/c';

function openPopup(parent: Naviframe): void {
  const popup = c.elm_popup_add(parent);
  c.elm_object_part_text_set(popup, 'title,text', 'Options');
  c.elm_popup_orient_set(popup, c.ELM_POPUP_ORIENT_CENTER);

  const text = c.elm_label_add(popup);
  c.elm_object_text_set(text, 'Back closes this.');
  c.elm_object_content_set(popup, text);

  c.eext_object_event_callback_add(popup, c.EEXT_CALLBACK_BACK, c.eext_popup_back_cb);
  c.evas_object_show(popup);
}

const win = c.elm_win_util_standard_add('hardware-keys', 'Hardware keys');
c.evas_object_smart_callback_add(win, 'delete,request', () => c.evas_object_del(win));

const nav = c.elm_naviframe_add(win);
c.evas_object_size_hint_weight_set(nav, c.EVAS_HINT_EXPAND, c.EVAS_HINT_EXPAND);
c.elm_win_resize_object_add(win, nav);
c.evas_object_show(nav);

const label = c.elm_label_add(nav);
c.elm_object_text_set(label, 'Menu opens a popup.<br/>Back (or Escape) lowers the window.');
c.elm_naviframe_item_push(nav, 'Hardware keys', null, null, label, null);

c.eext_object_event_callback_add(nav, c.EEXT_CALLBACK_MORE, openPopup);
c.eext_object_event_callback_add(nav, c.EEXT_CALLBACK_BACK, () => c.elm_win_lower(win));

c.evas_object_resize(win, 360, 480);
c.evas_object_show(win);

import { classInfo } from '../../binding/runtime/classes';
import { classIdOf, isA } from '../../binding/runtime/handles';
import { ClassId } from '../generated/class-ids';
import type { Check, CircleObject, Progressbar, Radio, Slider, Spinner } from '../generated/classes';
import * as c from '../generated/functions';
import { isDisabled, isItem, isWidget, isWindow, type Target } from './target';

// The parts that hold what a user reads, for the classes that have more than their `text`. null is the main part.
const TEXT_PARTS: readonly (readonly [classId: number, parts: readonly (string | null)[]])[] = [
  [ClassId.Window, []],
  [ClassId.Naviframe, []],
  [ClassId.Panel, []],
  [ClassId.NaviframeItem, [null, 'subtitle']],
  [ClassId.Popup, ['title,text', null]],
  [ClassId.Entry, [null, 'guide']],
];

export function textsOf(target: Target): string[] {
  if (!isItem(target) && !isWidget(target))
    return 'text' in target && typeof target.text === 'string' && target.text.trim() ? [target.text] : [];
  const [, parts = [null]] = TEXT_PARTS.find(([classId]) => isA(target, classId)) ?? [];
  return parts.map((part) => (part ? target.getPartText(part) : target.text)).filter((text) => text.trim());
}

export const nameOf = (target: Target): string | null =>
  isItem(target) ? null : c.evas_object_name_get(target);

function valueOf(target: Target): number | undefined {
  if (isA(target, ClassId.Slider)) return c.elm_slider_value_get(target as Slider);
  if (isA(target, ClassId.CircleSlider) || isA(target, ClassId.CircleProgressbar))
    return c.eext_circle_object_value_get(target as CircleObject);
  if (isA(target, ClassId.Spinner)) return c.elm_spinner_value_get(target as Spinner);
  return isA(target, ClassId.Progressbar) ? c.elm_progressbar_value_get(target as Progressbar) : undefined;
}

function isChecked(target: Target): boolean {
  if (isA(target, ClassId.Radio))
    return c.elm_radio_value_get(target as Radio) === c.elm_radio_state_value_get(target as Radio);
  return isA(target, ClassId.Check) && c.elm_check_state_get(target as Check);
}

/** Its class, texts and name, such as `Button "Save" #save`. */
export function identify(target: Target): string {
  const texts = isWindow(target) ? [c.elm_win_title_get(target)].filter(Boolean) : textsOf(target);
  const name = nameOf(target);
  const words = [classInfo(classIdOf(target)).name, ...texts.map((text) => JSON.stringify(text))];
  return [...words, ...(name ? [`#${name}`] : [])].join(' ');
}

export function statesOf(target: Target): string[] {
  const value = valueOf(target);
  return [
    value !== undefined && `value=${Number(value.toPrecision(6))}`,
    isChecked(target) && 'checked',
    isItem(target) && 'selected' in target && target.selected === true && 'selected',
    isDisabled(target) && 'disabled',
  ].filter((state) => state !== false);
}

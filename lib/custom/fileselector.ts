import * as check from '../../binding/runtime/checks';
import * as closures from '../../binding/runtime/closures';
import { attached } from '../../binding/runtime/handles';
import type { Elm_Fileselector_Filter_Func } from '../generated/c-types';
import { ClassId } from '../generated/class-ids';
import * as c from '../generated/functions';
import type { Fileselector } from '../widgets/fileselector';

// EFL frees its filters and goes on using the current one. So a cleared selector is given a filter that
// passes everything, with its menu hidden, until the next real filter takes its place.
const stateOf = /* @__PURE__ */ attached(() => ({ hasStandIn: false }));

function clear(obj: Fileselector): void {
  c.raw_elm_fileselector_filters_clear(obj);
  closures.removeAll(obj, 'filters');
  stateOf(obj).hasStandIn = false;
}

function makeRoom(site: string, obj: Fileselector, name: string | null): void {
  check.object(obj, ClassId.Fileselector, site, 'obj');
  if (name != null) check.string(name, site, 'filter_name');
  if (stateOf(obj).hasStandIn) clear(obj);
}

export function elm_fileselector_filters_clear(obj: Fileselector): void {
  clear(obj);
  c.raw_elm_fileselector_custom_filter_append(obj, () => true, '');
  c.elm_object_part_content_unset(obj, 'elm.swallow.filters')?.hide();
  stateOf(obj).hasStandIn = true;
}

export function elm_fileselector_custom_filter_append(
  obj: Fileselector,
  func: Elm_Fileselector_Filter_Func,
  filter_name: string | null,
): boolean {
  const site = 'elm_fileselector_custom_filter_append';
  check.callback(func, site, 'func');
  makeRoom(site, obj, filter_name);
  return c.raw_elm_fileselector_custom_filter_append(obj, func, filter_name);
}

export function elm_fileselector_mime_types_filter_append(
  obj: Fileselector,
  mime_types: string,
  filter_name: string | null,
): boolean {
  const site = 'elm_fileselector_mime_types_filter_append';
  // EFL cannot split an empty list, and crashes on the filter that it then makes.
  if (check.string(mime_types, site, 'mime_types') === '') {
    check.outOfRange(mime_types, 'one or more MIME types', site, 'mime_types');
  }
  makeRoom(site, obj, filter_name);
  return c.raw_elm_fileselector_mime_types_filter_append(obj, mime_types, filter_name);
}

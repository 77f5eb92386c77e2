// What EFL keeps to itself about an item.
#pragma once

#include <Elementary.h>

namespace node_efl::items {

// What draws the item. Null if it is not drawn now.
Evas_Object* viewOf(Elm_Object_Item* item);

// For a view that is about to be deleted. Its end, which a reference can put off, would write to the item.
void detachView(Elm_Object_Item* item);

// The screen reader's stand-in for the item points at it, and lives as long as the view, which may serve another item.
void dropAccessObject(Elm_Object_Item* item);

// A slideshow lists a slide twice as built if it builds one anew whose view was deleted, and later unlists it once.
void unlistLostSlides(Evas_Object* slideshow);

// Under this key, the icon of a popup's item points at the item's private data.
inline constexpr char kPopupIconKey[] = "_popup_icon_parent_item";

// A list deletes a row whose icon goes, and a ctxpopup's item keeps pointing at it.
bool hasLostRow(Elm_Object_Item* ctxpopupItem);

// EFL's setter has its test the wrong way round: it hides an icon that it is given, and complains of none.
void setSegmentIcon(Elm_Object_Item* segment, Evas_Object* icon);

}  // namespace node_efl::items

// Where the engine has no clipboard of its own, as off screen, each paste lets go of the shared strings that name the
// types on offer, though it never took them. So they are taken here. With a clipboard, that only raises a count.
#include <Ecore_Evas.h>

#include <unordered_set>

#include "eina-futures.h"
#include "override.h"

namespace {

auto& offered = *new std::unordered_set<Eina_Stringshare*>;

}  // namespace

OVERRIDE Eina_Bool ecore_evas_selection_set(Ecore_Evas* window, unsigned seat, Ecore_Evas_Selection_Buffer buffer,
                                            Eina_Content* content) {
  static auto* const original = ORIGINAL(ecore_evas_selection_set);
  if (content) {
    offered.insert(eina_stringshare_add(eina_content_type_get(content)));
    Eina_Iterator* conversions = eina_content_possible_conversions(content);
    for (void* type = nullptr; conversions && eina_iterator_next(conversions, &type);) {
      offered.insert(eina_stringshare_add(static_cast<const char*>(type)));
    }
    eina_iterator_free(conversions);
  }
  return original(window, seat, buffer, content);
}

OVERRIDE Eina_Future* ecore_evas_selection_get(Ecore_Evas* window, unsigned seat, Ecore_Evas_Selection_Buffer buffer,
                                               Eina_Iterator* wanted) {
  static auto* const original = ORIGINAL(ecore_evas_selection_get);
  for (Eina_Stringshare* type : offered) eina_stringshare_ref(type);
  Eina_Future* read = original(window, seat, buffer, wanted);
  // An entry that is deleted cancels its paste. The X engine is not told, and answers the freed promise.
  return read ? node_efl::shielded(read) : nullptr;
}

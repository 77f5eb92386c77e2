// Elementary's focus manager holds pointers to its nodes while it scrolls, lays out and calls listeners. Any of those
// may free a node: it is enough that a widget is hidden, or that a toolbar's item slides out of view.
//
// So a node that is freed stays in memory for a while, as one that has no children and cannot take the focus.
#include <Elementary.h>

#include <cstdarg>
#include <cstdint>
#include <deque>
#include <utility>

#include "../js.h"
#include "override.h"

namespace {

// Private to efl_ui_focus_manager_calc.c.
struct Node {
  int type;
  Eo *focusable, *manager, *redirect;
  struct {
    Node* parent;
    Eina_List *children, *savedOrder;
    Eina_Bool isOrdered;
  } tree;
  // Up, down, right and left. Each link is in `neighbours` at one end, and in `seenBy` at the other.
  struct {
    Eina_List *neighbours, *seenBy;
  } sides[4];
  Eina_Bool flags;
};

constexpr int kOnlyLogical = 2;
// Far more than EFL frees by itself during one move of the focus.
constexpr size_t kNodesKept = 1024;

Eina_Mempool* pool = nullptr;
void (*freeNow)(void*, void*) = nullptr;
auto& freed = *new std::deque<Node*>;

// A search that started from the node has linked it to its neighbours again.
void detach(Node* node) {
  for (int side = 0; side < 4; side++) {
    for (Eina_List*& links = node->sides[side].neighbours; links; links = eina_list_remove_list(links, links)) {
      Eina_List*& seenBy = static_cast<Node*>(links->data)->sides[side ^ 1].seenBy;
      seenBy = eina_list_remove(seenBy, node);
    }
  }
}

void freeOldest() {
  detach(freed.front());
  freeNow(pool->backend_data, freed.front());
  freed.pop_front();
}

void freeLater(void*, void* element) {
  auto* node = static_cast<Node*>(element);
  node->type = kOnlyLogical;
  node->redirect = nullptr;
  node->tree.children = nullptr;
  freed.push_back(node);
  if (node_efl::js::insideCallback()) return;
  // Two, so that what a callback left shrinks again.
  for (int count = 0; count < 2 && freed.size() > kNodesKept; count++) freeOldest();
}

}  // namespace

// The only way to the nodes' pool.
OVERRIDE Eina_Mempool* eina_mempool_add(const char* kind, const char* name, const char* options, ...) {
  static auto* const original = ORIGINAL(eina_mempool_add);
  // Each kind of pool takes at most two numbers: the size of an element, and how many to allocate together.
  va_list rest;
  va_start(rest, options);
  const auto size = va_arg(rest, uintptr_t);
  const auto count = va_arg(rest, uintptr_t);
  va_end(rest);
  Eina_Mempool* made = original(kind, name, options, size, count);
  if (!made || pool || !isEfl126() || !eina_streq(name, "Focus-Node mempool") || size != sizeof(Node)) return made;
  pool = made;
  freeNow = std::exchange(pool->backend.free, freeLater);
  return pool;
}

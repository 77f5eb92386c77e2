#include <Eina.h>

#include "convert.h"
#include "js.h"
#include "numbers.h"

namespace node_efl {
namespace {

using js::env;

void* allocate(const Type& type, size_t size, Scratch& scratch) {
  return type.memory == Memory::Taken ? std::calloc(1, size) : std::memset(scratch.allocate(size), 0, size);
}

// Null for JavaScript's null.
char* stringToC(const Type& type, napi_value from, Scratch& scratch) {
  // Asking for UTF-16 units takes no pass over the string, and UTF-8 needs at most three bytes for each.
  size_t units = 0;
  if (napi_get_value_string_utf16(env, from, nullptr, 0, &units) != napi_ok) return nullptr;
  const size_t size = units * 3 + 1;
  auto* text = static_cast<char*>(scratch.allocate(size));
  napi_get_value_string_utf8(env, from, text, size, nullptr);
  if (type.memory == Memory::Interned) return const_cast<char*>(eina_stringshare_add(text));
  return type.memory == Memory::Taken ? strdup(text) : text;
}

bool elementToC(const Type& type, napi_value array, uint32_t index, Scratch& scratch, Value* value) {
  napi_value element = nullptr;
  napi_get_element(env, array, index, &element);
  return toC(type, element, scratch, value);
}

bool structToC(const Type& type, napi_value from, Scratch& scratch, Value* value) {
  const Struct& layout = kStructs[type.reference];
  Value fields[kMaxFields];
  for (uint32_t index = 0; index < layout.fieldCount; index++) {
    if (!elementToC(kTypes[kTypeLists[layout.firstField + index]], from, index, scratch, &fields[index])) return false;
  }
  value->p = allocate(type, layout.size, scratch);
  layout.write(value->p, fields);
  return true;
}

bool listToC(const Type& type, napi_value from, uint32_t length, Scratch& scratch, Value* value) {
  Eina_List* list = nullptr;
  bool whole = true;
  for (uint32_t index = 0; whole && index < length; index++) {
    Value element{};
    whole = elementToC(kTypes[type.reference], from, index, scratch, &element);
    list = eina_list_append(list, element.p);
  }
  if (!whole || type.memory != Memory::Taken) {
    scratch.defer([](void* pointer) { eina_list_free(static_cast<Eina_List*>(pointer)); }, list);
  }
  value->p = list;
  return whole;
}

// One more element of zeros ends it, for the functions that take no count.
bool arrayToC(const Type& type, napi_value from, uint32_t length, Scratch& scratch, Value* value) {
  const Type& elementType = kTypes[type.reference];
  const size_t size = sizeOf(elementType);
  auto* array = static_cast<char*>(allocate(type, (length + 1) * size, scratch));
  value->p = array;
  for (uint32_t index = 0; index < length; index++) {
    Value element{};
    if (!elementToC(elementType, from, index, scratch, &element)) return false;
    std::memcpy(array + index * size, elementType.kind == Kind::Struct ? element.p : &element, size);
  }
  return true;
}

}  // namespace

bool toC(const Type& type, napi_value from, Scratch& scratch, Value* value) {
  value->l = 0;
  if (type.inFrame()) {
    double number = 0;
    napi_get_value_double(env, from, &number);
    return numberToC(type, number, value);
  }
  if (type.kind == Kind::String) {
    value->p = stringToC(type, from, scratch);
    return true;
  }
  if (type.kind == Kind::Bytes) {
    napi_get_typedarray_info(env, from, nullptr, nullptr, &value->p, nullptr, nullptr);
    return true;
  }
  uint32_t length = 0;
  if (napi_get_array_length(env, from, &length) != napi_ok) return true;
  if (type.kind == Kind::Struct) return structToC(type, from, scratch, value);
  return (type.kind == Kind::List ? listToC : arrayToC)(type, from, length, scratch, value);
}

}  // namespace node_efl

#include "plugin/registry.h"

namespace andana {

Registry::Registry() = default;

} // namespace andana

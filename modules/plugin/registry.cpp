#include "plugin/registry.h"

#include "experiment/design/study_types.h"

namespace andana {

Registry::Registry()
{
    addParticipantTypes(catalog);
    addStudyTypes(catalog);
}

} // namespace andana

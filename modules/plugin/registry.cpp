#include "plugin/registry.h"

#include "experiment/alarm/alarm.h"
#include "experiment/design/study_types.h"

namespace andana {

Registry::Registry()
{
    addParticipantTypes(catalog);
    addStudyTypes(catalog);
    addAlarm(catalog, behaviours);
    addAlarmTriggers(catalog);
}

} // namespace andana

#include "plugin/registry.h"

#include "experiment/alarm/alarm.h"
#include "experiment/design/study_types.h"
#include "experiment/trial/trial.h"

namespace andana {

Registry::Registry()
{
    addParticipantTypes(catalog);
    addStudyTypes(catalog);
    addAlarm(catalog, behaviours);
    addAlarmTriggers(catalog);
    behaviours.checks.emplace_back(checkTrial);
}

} // namespace andana

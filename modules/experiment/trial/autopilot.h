#pragma once

#include "experiment/trial/trial.h"

// A scripted participant. It walks, looks and points as a person would have to, so a rehearsal that gets through
// shows that the study can be done. It is no model of behaviour.

namespace andana {

/// Does the tasks, then whatever else the alarm waits for.
Routine rehearseTasks(Person me, Trial& trial, Autopilot style);
Routine rehearseAlarm(Person me, Trial& trial, Autopilot style);

} // namespace andana

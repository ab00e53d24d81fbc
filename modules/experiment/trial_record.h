#pragma once

// The names under which a trial is recorded. Analyses and users' scripts read them, so they never change.

/// Keys of a recording's metadata. Every value is text.
namespace andana::trial_key {

/// The id as the operator typed it. A recording that has it is a trial.
constexpr const char* participant = "participant";

/// Empty where the scenario has no conditions.
constexpr const char* condition = "condition";

/// A JSON object that gives each factor's id the name of its level.
constexpr const char* factors = "factors";

/// Counts this participant's trials from 1.
constexpr const char* trial = "trial";

/// The row of the Latin square, from 1, in a study within participants.
constexpr const char* order = "order";

/// "desktop", "vr" or "none".
constexpr const char* display = "display";

/// The headset and its runtime, or the screen.
constexpr const char* device = "device";

/// "follow", "nearest" or "stay". Only a rehearsal has it: its data is simulated.
constexpr const char* autopilot = "autopilot";

/// When the clock started, as in "2026-03-01T14:05:09Z".
constexpr const char* started = "started";

/// As the detail of `trial-end`. It is absent until then.
constexpr const char* ending = "ending";

} // namespace andana::trial_key

/// Events of a trial. Their mover is the participant, who also has `spawn` and `exit` like anyone else.
namespace andana::trial_event {

/// Element: the task.
constexpr const char* taskDone = "task-done";

/// Element: what was used. Detail: how many different things have been used so far.
constexpr const char* interact = "interact";

/// What is looked at has changed: to an element, to a person (detail: their id), or to nothing.
constexpr const char* look = "look";

/// The element that a controller points at has changed, to this one or to none.
constexpr const char* point = "point";

/// Element: the questionnaire. Detail: the JSON object {"question": NAME, "answer": NUMBER or TEXT}. Answers from
/// before the trial have the time 0, and those from after it the time of its end.
constexpr const char* answer = "answer";
constexpr const char* consent = "consent";

/// The operator marked the moment. Detail: their note.
constexpr const char* mark = "mark";

/// Detail: why the clock stopped, as "operator", "headset" or "disk".
constexpr const char* pause = "pause";

/// Detail: the seconds for which it stood still.
constexpr const char* resume = "resume";

/// Detail: how many frames the display missed.
constexpr const char* droppedFrames = "dropped-frames";

/// Detail: the seconds by which an overloaded machine let the trial's clock fall behind the real one.
constexpr const char* heldUp = "held-up";
constexpr const char* recentre = "recentre";
constexpr const char* teleport = "teleport";

/// Element: the exit, if one was taken. Detail: one of `trial_ending`.
constexpr const char* trialEnd = "trial-end";

} // namespace andana::trial_event

namespace andana::trial_ending {

constexpr const char* exit = "exit";

/// Every task was done, in a scenario with no alarm.
constexpr const char* tasksDone = "tasks-done";
constexpr const char* timeLimit = "time-limit";
constexpr const char* byOperator = "operator";

/// The headset or the window was lost, or the program was told to stop. The recording is marked incomplete.
constexpr const char* interrupted = "interrupted";

} // namespace andana::trial_ending

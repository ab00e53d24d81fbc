#pragma once

#include "xr/runtime.h"
#include "xr/tracking.h"

namespace andana::xr {

/// The actions, bound for the common controllers and for eye gaze.
class Controllers {
public:
    Controllers(const Runtime& runtime, XrSession session);

    /// Fills the frame's hands and gaze, as poses in `base`.
    void read(XrSpace base, XrTime time, TrackedFrame& frame) const;
    void vibrate(Hand hand, double strength, double seconds) const;

private:
    XrAction addAction(const char* name, const char* label, XrActionType type, bool eachHand = true) const;
    XrSpace addSpace(XrAction action, XrPath hand) const;
    void suggestBindings(const Runtime& runtime) const;
    bool pressed(XrAction action, Hand hand) const;

    // Actions are destroyed with their set, and spaces with the session.
    XrSession m_session;
    Owned<XrActionSet> m_set{nullptr, xrDestroyActionSet};
    std::array<XrPath, 2> m_hands;
    XrAction m_grip;
    XrAction m_aim;
    XrAction m_use;
    XrAction m_run;
    XrAction m_stick;
    XrAction m_forward;
    XrAction m_vibrate;
    XrAction m_gaze = XR_NULL_HANDLE;
    std::array<XrSpace, 2> m_gripSpaces{};
    std::array<XrSpace, 2> m_aimSpaces{};
    XrSpace m_gazeSpace = XR_NULL_HANDLE;
};

} // namespace andana::xr

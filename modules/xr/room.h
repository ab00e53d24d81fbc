#pragma once

#include "xr/calls.h"
#include "xr/tracking.h"

#include <deque>

namespace andana::xr {

/// The space that poses are given in: the stage, or the local space where there is none. When the runtime moves
/// its origin, the move is taken out again, so that no pose jumps.
class Room {
public:
    explicit Room(XrSession session);

    XrSpace space() const { return m_space; }
    XrSpace headSpace() const { return m_head; }
    bool knowsFloor() const { return m_type == XR_REFERENCE_SPACE_TYPE_STAGE; }

    void expect(const XrEventDataReferenceSpaceChangePending& change);

    /// Turns the poses of the frame for `time` from the runtime's space into the room's.
    void settle(XrTime time, TrackedFrame& frame);

private:
    XrReferenceSpaceType m_type;

    // They are destroyed with the session.
    XrSpace m_space;
    XrSpace m_head;

    /// The runtime's origin, in the room.
    Pose m_origin;
    std::optional<Pose> m_lastHead;
    std::deque<XrEventDataReferenceSpaceChangePending> m_changes;
};

} // namespace andana::xr

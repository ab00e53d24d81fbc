#include "xr/room.h"

namespace andana::xr {
namespace {

XrReferenceSpaceType bestSpaceType(XrSession session)
{
    const auto types = listOf("xrEnumerateReferenceSpaces", XR_REFERENCE_SPACE_TYPE_LOCAL,
                              [&](auto... list) { return xrEnumerateReferenceSpaces(session, list...); });
    return std::ranges::count(types, XR_REFERENCE_SPACE_TYPE_STAGE) > 0 ? XR_REFERENCE_SPACE_TYPE_STAGE
                                                                        : XR_REFERENCE_SPACE_TYPE_LOCAL;
}

XrSpace createSpace(XrSession session, XrReferenceSpaceType type)
{
    const XrReferenceSpaceCreateInfo info{XR_TYPE_REFERENCE_SPACE_CREATE_INFO, nullptr, type, identityPose};
    XrSpace space = XR_NULL_HANDLE;
    require(xrCreateReferenceSpace(session, &info, &space), "xrCreateReferenceSpace");
    return space;
}

Pose levelled(const Pose& pose)
{
    return Pose::facing(pose.position, pose.heading());
}

} // namespace

Room::Room(XrSession session)
    : m_type(bestSpaceType(session)), m_space(createSpace(session, m_type)),
      m_head(createSpace(session, XR_REFERENCE_SPACE_TYPE_VIEW))
{
}

void Room::expect(const XrEventDataReferenceSpaceChangePending& change)
{
    if (change.referenceSpaceType == m_type) {
        m_changes.push_back(change);
    }
}

void Room::settle(XrTime time, TrackedFrame& frame)
{
    while (frame.head && !m_changes.empty() && m_changes.front().changeTime <= time) {
        if (m_changes.front().poseValid == XR_TRUE) {
            m_origin = m_origin * fromXr(m_changes.front().poseInPreviousSpace);
        } else if (m_lastHead) {
            // The runtime does not say where the origin went, so the head is taken to have stood still.
            m_origin = levelled(*m_lastHead) * levelled(*frame.head).inverse();
        }
        m_changes.pop_front();
        frame.recentred = true;
    }
    auto& [left, right] = frame.hands;
    for (std::optional<Pose>* pose : {&frame.head, &frame.gaze, &left.grip, &left.aim, &right.grip, &right.aim}) {
        if (*pose) {
            *pose = m_origin * **pose;
        }
    }
    for (EyeView& eye : frame.eyes) {
        eye.pose = m_origin * eye.pose;
    }
    if (frame.head) {
        m_lastHead = frame.head;
    }
}

} // namespace andana::xr

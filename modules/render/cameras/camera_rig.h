#pragma once

#include "render/cameras/viewpoints.h"

#include <functional>

namespace andana {

enum class CameraMode { Orbit, Fly, TopDown, Follow, Shoulder, Eyes, Tour };

/// What the cameras look at.
struct CameraScene {
    const Site& site;
    const Snapshot& snapshot;
    int level = 0;
    MoverId followed = MoverId::None;
    std::optional<Pose> followedHead;

    /// Metres along a ray to the first thing that is built, or else the reach that it was given.
    std::function<double(const Ray&, double reach)> clearance;
};

/// The cameras that a designer steers. Each takes over from where the last one was.
class CameraRig {
public:
    CameraMode mode() const { return m_mode; }
    void setMode(CameraMode mode);
    void setAspect(double aspect) { m_aspect = aspect; }

    /// Drags are in heights of the picture, to the right and down.
    void turn(Vec2 drag);
    void pan(Vec2 drag);

    /// Below 1 it comes nearer. `point` runs from (0, 0) at the top left of the picture to (1, 1), and stays put.
    void zoom(double factor, Vec2 point = {0.5, 0.5});

    /// What the keys ask for until further notice: ahead, left and up, with 1 for an easy pace.
    void setThrust(Vec3 thrust) { m_thrust = thrust; }

    void frame(const Box& box, double elevation);
    void moveFocusTo(double elevation) { m_orbit.focus.z = elevation; }

    /// Flies on from where a shot was taken.
    void adopt(const Shot& shot);

    /// Moves on by so many seconds of real time.
    const Shot& advance(const CameraScene& scene, double seconds);
    const Shot& shot() const { return m_shot; }

    /// Whether the next shot would differ even with the same scene.
    bool moving() const { return m_settling || m_mode == CameraMode::Tour || m_thrust != Vec3(0); }

private:
    Eye overheadEye() const;
    Shot flightShot(const CameraScene& scene, double seconds);
    Shot chaseShot(const CameraScene& scene, const MoverState& mover, double seconds);
    Shot tourShot(const CameraScene& scene, double seconds);

    CameraMode m_mode = CameraMode::Orbit;
    double m_aspect = 1.6;
    Vec3 m_thrust{};
    Shot m_shot;
    Orbit m_orbit;

    Pose m_flight;
    double m_flightAngle = 55;
    bool m_flightCutsAway = false;

    /// The followed mover's heading, smoothed, and how far the view is turned from it.
    std::optional<double> m_chaseHeading;
    Vec2 m_glance{};
    double m_chaseDistance = 10;
    bool m_settling = false;

    size_t m_tourStop = 0;
    double m_tourTime = 0;
};

} // namespace andana

#pragma once

#include "convoy/driving/manoeuvre.h"
#include "simulation/snapshot.h"

namespace andana::convoy {

/// One vehicle and its driver. It never makes a move that would touch anything in `around`.
class Vehicle {
public:
    Vehicle(MoverId id, const Chassis& chassis, const Stance& stance) : m_id(id), m_chassis(chassis), m_stance(stance)
    {
    }

    MoverId id() const { return m_id; }
    const Chassis& chassis() const { return m_chassis; }
    const Stance& stance() const { return m_stance; }
    Obstacle body() const { return m_chassis.bodyAt(m_stance); }
    /// Negative in reverse.
    double speed() const { return m_speed; }
    /// How far it looks ahead.
    double sight() const { return 2 * m_chassis.length + 2.2 * std::abs(m_speed); }

    /// What it is to do until it is told again: to keep to the line through `goal`, as far as obstacles allow, at up
    /// to `speed`. It finds its own way round `fixed` ones, and waits for `moving` ones.
    void steer(const Stance& goal, double speed, std::span<const Obstacle> fixed, std::span<const Obstacle> moving);
    /// For how many seconds it has been told to move, and could not.
    double stalledFor() const { return m_stalled; }
    double wantedSpeed() const { return m_wantedSpeed; }

    void begin(Manoeuvre manoeuvre);
    void giveUp();
    /// Null unless it is in one.
    const Manoeuvre* manoeuvre() const { return m_manoeuvre ? &*m_manoeuvre : nullptr; }
    /// How many of its arcs are behind it.
    size_t arcsDone() const
    {
        return m_manoeuvre ? static_cast<size_t>(m_covered / m_manoeuvre->arcLength + 1e-9) : SIZE_MAX;
    }
    /// It stops before the arc `barred`, and before anything that is in its way.
    void pace(double speed, size_t barred, std::span<const Obstacle> moving);

    void drive(double seconds, std::span<const Obstacle> around);

private:
    double freeRun(double curvature, std::span<const Obstacle> fixed, std::span<const Obstacle> moving) const;
    double lane(const Stance& goal, std::span<const Obstacle> fixed, std::span<const Obstacle> moving) const;

    MoverId m_id;
    Chassis m_chassis;
    Stance m_stance;
    double m_speed = 0;
    double m_curvature = 0;
    double m_wantedCurvature = 0;
    double m_wantedSpeed = 0;
    /// Metres within which it must have stopped.
    double m_room = 0;
    double m_stalled = 0;
    std::optional<Manoeuvre> m_manoeuvre;
    double m_covered = 0;
};

} // namespace andana::convoy

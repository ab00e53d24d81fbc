#include "convoy/driving/vehicle.h"

namespace andana::convoy {
namespace {

/// Metres a second squared: the ordinary change of speed, and the hardest braking.
constexpr double easing = 1.6;
constexpr double hardBraking = 5;
/// Metres of air that no move goes below.
constexpr double leastGap = 0.03;

} // namespace

double Vehicle::freeRun(double curvature, std::span<const Obstacle> fixed, std::span<const Obstacle> moving) const
{
    const double stride = 0.6 * m_chassis.width;
    const double needed = 2 * stride + m_wantedSpeed * m_wantedSpeed / (2 * easing);
    const double margin = 0.1 * m_chassis.width;
    double run = 0;
    Stance stance = m_stance;
    // What it is close to already bars the way only if it would come closer.
    const auto bars = [&](const Obstacle& obstacle) {
        const double gap = m_chassis.gap(stance, obstacle, margin);
        return gap < margin && gap < m_chassis.gap(m_stance, obstacle, margin) - 1e-3;
    };
    for (; run < needed; run += stride) {
        stance = stance.advanced(curvature, stride);
        if (std::ranges::any_of(fixed, bars) || std::ranges::any_of(moving, bars)) {
            return run;
        }
    }
    return run + stride;
}

/// How far to the left of the goal's line it should drive.
double Vehicle::lane(const Stance& goal, std::span<const Obstacle> fixed, std::span<const Obstacle> moving) const
{
    const Vec2 own = goal.toLocal(m_stance.position);
    const double berth = m_chassis.radius() + 0.35 * m_chassis.width;
    struct Band {
        double right;
        double left;
        /// It is too close to be passed on its other side.
        bool near;
    };
    std::array<Band, 24> bands{};
    size_t count = 0;
    const auto add = [&](const Obstacle& obstacle, double sight, double clearance) {
        const Box box = Box::between(goal.toLocal(obstacle.axis.from), goal.toLocal(obstacle.axis.to));
        const double ahead = box.min.x - own.x;
        const bool across = box.size().y > m_chassis.width && box.min.y < own.y && box.max.y > own.y;
        if (count < bands.size() && !across && ahead < sight && box.max.x - own.x > -m_chassis.halfAxis()) {
            bands.at(count++) = {box.min.y - obstacle.radius - clearance, box.max.y + obstacle.radius + clearance,
                                 ahead < 0.6 * sight};
        }
    };
    for (const Obstacle& obstacle : fixed) {
        add(obstacle, sight(), berth);
    }
    for (const Obstacle& obstacle : moving) {
        add(obstacle, m_chassis.reach() + obstacle.radius / 2, m_chassis.radius() + 0.2 * m_chassis.width);
    }
    const auto costOf = [&](double offset) {
        double cost = std::abs(offset) + 0.8 * std::abs(offset - own.y);
        for (const Band& band : std::span(bands).first(count)) {
            const double middle = (band.right + band.left) / 2;
            cost += 20 * std::max(std::min(offset - band.right, band.left - offset), 0.0);
            cost += band.near && (offset - middle) * (own.y - middle) < 0 ? 12 * std::abs(own.y - middle) : 0;
        }
        return cost;
    };
    std::pair best(costOf(0), 0.0);
    const bool free = best.first <= 0.8 * std::abs(own.y);
    for (const Band& band : std::span(bands).first(free ? 0 : count)) {
        best = std::min({best, {costOf(band.right), band.right}, {costOf(band.left), band.left}});
    }
    return best.second;
}

void Vehicle::steer(const Stance& goal, double speed, std::span<const Obstacle> fixed, std::span<const Obstacle> moving)
{
    // Pure pursuit of a point a little way along the lane.
    const double lead = goal.toLocal(m_stance.position).x + 0.8 * m_chassis.length + 0.4 * m_speed;
    const Vec2 target =
        m_stance.toLocal(goal.position + goal.forward * lead + leftOf(goal.forward) * lane(goal, fixed, moving));
    const double fullLock = 1 / m_chassis.turningRadius;
    m_wantedCurvature = target.x > 0 ? std::clamp(2 * target.y / squaredLength(target), -fullLock, fullLock)
                                     : std::copysign(fullLock, target.y);
    m_wantedSpeed = speed * (1 - 0.3 * std::abs(m_wantedCurvature) / fullLock);
    m_room = freeRun(m_wantedCurvature, fixed, moving);
    // Where that arc soon meets something, the best of a few others serves until the lane is free.
    const double wanted = m_wantedCurvature;
    const double enough = 1.5 * m_chassis.width;
    for (const double change : {0.4, -0.4, 0.9, -0.9}) {
        const double curvature = std::clamp(wanted + change * fullLock, -fullLock, fullLock);
        if (const double run = m_room < enough && speed > 0 ? freeRun(curvature, fixed, moving) : 0;
            run >= enough && freeRun(wanted, fixed, {}) < enough) {
            m_wantedCurvature = curvature;
            m_room = run;
        }
    }
    m_room = std::max(m_room - 0.3 * m_chassis.width, 0.0);
}

void Vehicle::begin(Manoeuvre manoeuvre)
{
    giveUp();
    if (!manoeuvre.arcs.empty()) {
        m_manoeuvre = std::move(manoeuvre);
    }
}

void Vehicle::giveUp()
{
    m_manoeuvre.reset();
    m_covered = m_stalled = m_speed = m_wantedSpeed = m_room = 0;
}

void Vehicle::pace(double speed, size_t barred, std::span<const Obstacle> moving)
{
    const std::vector<Manoeuvre::Arc>& arcs = m_manoeuvre->arcs;
    const int gear = arcs[arcsDone()].gear;
    size_t stop = arcsDone();
    while (stop < std::min({arcs.size(), barred, arcsDone() + 12}) && arcs[stop].gear == gear &&
           m_chassis.fits(stop + 1 < arcs.size() ? arcs[stop + 1].start : m_manoeuvre->end, moving, leastGap)) {
        ++stop;
    }
    m_wantedSpeed = gear > 0 ? speed : speed / 2;
    m_room = std::max(static_cast<double>(stop) * m_manoeuvre->arcLength - m_covered, 0.0);
}

void Vehicle::drive(double seconds, std::span<const Obstacle> around)
{
    const double before = std::abs(m_speed);
    const double wanted = std::min(m_wantedSpeed, std::sqrt(2 * easing * m_room));
    const double pace = std::clamp(wanted, before - hardBraking * seconds, before + easing * seconds);
    // A manoeuvre changes gear exactly between two arcs.
    const double distance = m_manoeuvre ? std::min(pace * seconds, m_room) : pace * seconds;
    Stance next;
    int gear = 1;
    if (m_manoeuvre) {
        const double length = m_manoeuvre->arcLength;
        const size_t index = std::min(static_cast<size_t>(std::max(m_covered + distance - 1e-9, 0.0) / length),
                                      m_manoeuvre->arcs.size() - 1);
        const Manoeuvre::Arc& arc = m_manoeuvre->arcs[index];
        gear = arc.gear;
        m_curvature = arc.curvature;
        next = arc.start.advanced(arc.curvature, gear * (m_covered + distance - static_cast<double>(index) * length));
    } else {
        const double mostTurn = 2.5 * seconds / m_chassis.turningRadius;
        m_curvature += std::clamp(m_wantedCurvature - m_curvature, -mostTurn, mostTurn);
        next = m_stance.advanced(m_curvature, distance);
    }
    const bool blocked = distance > 0 && std::ranges::any_of(around, [&](const Obstacle& obstacle) {
                             const double gap = m_chassis.gap(next, obstacle, leastGap);
                             return gap < leastGap && gap < m_chassis.gap(m_stance, obstacle, leastGap);
                         });
    m_speed = blocked ? 0 : gear * distance / seconds;
    m_stalled = std::abs(m_speed) < 0.1 && m_wantedSpeed > 0.3 ? m_stalled + seconds : 0;
    if (!blocked) {
        m_stance = next;
        m_room = std::max(m_room - distance, 0.0);
        m_covered += distance;
    }
    if (m_manoeuvre && arcsDone() >= m_manoeuvre->arcs.size()) {
        giveUp();
    }
}

} // namespace andana::convoy

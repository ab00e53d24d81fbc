#include "characters/motion/footwork.h"

namespace andana {
namespace {

constexpr float toeOut = 6 * degree;

/// Metres a second below which someone counts as standing.
constexpr float standstill = 0.08F;

float vigourAt(float speed)
{
    return std::min(speed / 1.34F, 0.75F + 0.25F * std::min(speed / 1.34F, 2.0F));
}

/// People break into a run at a little over 2 m/s.
float runningAt(float speed)
{
    return ease(1.9F, 2.3F, speed);
}

} // namespace

Footwork::Footwork(const Build& build, float heading, float speed)
    : m_build(build), m_ahead(std::cos(heading), std::sin(heading)), m_stepping(speed > standstill)
{
    m_speed = m_stepping ? speed : 0;
    m_velocity = m_ahead * m_speed;
    m_vigour = vigourAt(m_speed);
    m_running = runningAt(m_speed);
}

void Footwork::setPhase(float phase, const Move& move, const Footholds& footholds)
{
    m_phase = phase;
    const std::optional<Foothold> here = footholds.near(move.position, move.position);
    m_tread = here ? static_cast<float>(here->tread) : 0;
    const Vec3f stride(m_velocity / cadence(), 0);
    const auto grounded = [&](Vec3f place) {
        const std::optional<Foothold> hold = footholds.near(move.position + Vec3(place), move.position + Vec3(place));
        return hold ? Vec3f(hold->position - move.position) : place;
    };
    for (const int side : {0, 1}) {
        Foot& foot = m_feet[side];
        aim(side, phaseOf(side), move);
        foot.place = grounded(foot.landing - stride);
        foot.landing = grounded(foot.landing);
        foot.yaw = foot.landingYaw;
        foot.swinging = m_stepping && phaseOf(side) >= duty();
        foot.liftedAt = duty();
        foot.committed = here.has_value();
    }
    const Vec3f span = m_feet[0].landing - m_feet[0].place;
    m_slope = m_tread > 0 ? std::clamp(span.z / 0.2F, -1.0F, 1.0F) : 0;
    m_climbing = m_slope;
}

float Footwork::cadence() const
{
    // Step length over step rate stays much the same at any walking speed, so both go with its square root.
    const float walk = std::max(0.7F, 0.82F * std::sqrt(m_speed));
    const float run = 1.27F + 0.045F * m_speed;
    float strides = glm::mix(walk, run, m_running) * m_build.tempo * (1.7F - 0.7F * m_build.leg / 0.85F);
    if (m_tread > 0) {
        const float treadsAStep = m_speed > 3.6F * m_tread ? 2 : 1;
        return std::clamp(m_speed / (2 * m_tread * treadsAStep), 0.7F, 2.2F);
    }
    for (const int gait : {0, 1}) {
        if (m_build.strides[gait] > 0) {
            const float share = (gait == 0 ? 1 - m_running : m_running) * ease(0.1F, 0.5F, m_speed);
            strides = glm::mix(strides, m_speed / m_build.strides[gait], share);
        }
    }
    return std::max(strides, 0.2F);
}

float Footwork::lead() const
{
    return m_speed / cadence() * duty() * glm::mix(0.45F, 0.41F, m_running);
}

float Footwork::phaseOf(int side) const
{
    return side == 0 ? m_phase : m_phase + (m_phase < 0.5F ? 0.5F : -0.5F);
}

Vec3f Footwork::restOf(int side, float ahead) const
{
    // Feet come nearer to the middle line as the pace rises.
    const float across = outwards(side) * m_build.stance * (1 - 0.32F * std::min(m_vigour, 1.0F));
    return {leftOf(m_ahead) * across + m_ahead * ahead, 0};
}

/// Above 1 for a foot that someone standing would move.
float Footwork::unrestOf(int side, float heading) const
{
    const Foot& foot = m_feet[side];
    const float slack = m_tread > 0 ? m_tread : 0.1F;
    return std::max(glm::length(Vec2f(foot.place - restOf(side))) / slack,
                    std::abs(wrapped(heading + outwards(side) * toeOut - foot.yaw)) / (22 * degree));
}

void Footwork::follow(const Move& move, Vec2f velocity)
{
    m_ahead = {std::cos(move.heading), std::sin(move.heading)};
    m_velocity += (velocity - m_velocity) * catchUp(move.seconds, 0.1F);
    m_speed = glm::length(m_velocity);
    const float forwards = std::max(glm::dot(m_velocity, m_ahead), 0.0F);
    const float slowly = catchUp(move.seconds, 0.25F);
    m_vigour += (vigourAt(forwards) - m_vigour) * slowly;
    m_running += (runningAt(m_speed) - m_running) * catchUp(move.seconds, 0.15F);
    m_urge -= m_urge * catchUp(move.seconds, 1.5F);
    m_climbing += (m_slope - m_climbing) * slowly;
    for (Foot& foot : m_feet) {
        foot.place -= move.displacement;
        foot.landing -= move.displacement;
    }
}

void Footwork::aim(int side, float phase, const Move& move)
{
    Foot& foot = m_feet[side];
    const float wait = (1 - phase) / cadence();
    Vec2f reach = m_speed > 1e-4F ? m_velocity * (lead() / m_speed) : Vec2f(0);

    // In a step to the side, the trailing foot closes up to the other and does not cross it.
    const Vec2f out = leftOf(m_ahead) * outwards(side);
    reach -= out * std::min(glm::dot(reach, out), 0.0F);
    foot.landing = restOf(side) + Vec3f(m_velocity * wait + reach, 0);
    const float turn = std::clamp(move.turnRate * (wait + 0.1F), -0.6F, 0.6F);
    foot.landingYaw = move.heading + turn + outwards(side) * toeOut;
}

void Footwork::lift(int side, const Move& move, const Footholds& footholds)
{
    Foot& foot = m_feet[side];
    foot.swinging = true;
    foot.liftedAt = std::min(std::max(duty(), phaseOf(side)), 0.9F);
    aim(side, foot.liftedAt, move);

    // It is the middle of the foot that goes on the middle of a tread, not the ankle.
    const Vec3 middle = move.position + Vec3(m_ahead * 0.06F, 0);
    const Foot& other = m_feet[1 - side];
    const std::optional<Foothold> hold =
        footholds.near(middle + Vec3(foot.landing), middle + Vec3(other.swinging ? other.landing : other.place));
    foot.committed = hold.has_value();
    m_tread = hold ? static_cast<float>(hold->tread) : 0;
    if (hold) {
        foot.landing = hold->position - middle;
    }
    m_slope = m_tread > 0 ? std::clamp((foot.landing.z - foot.place.z) / 0.2F, -1.0F, 1.0F) : 0;
}

bool Footwork::setOff(const Move& move)
{
    if (m_feet[0].swinging || m_feet[1].swinging) {
        return true;
    }
    const float left = unrestOf(0, move.heading);
    const float right = unrestOf(1, move.heading);
    if (m_speed < standstill && std::max(left, right) < 1) {
        return false;
    }
    m_urge = m_build.eagerness;

    // A turn is opened by the foot on its inside.
    const bool leftFirst = std::abs(move.turnRate) > 0.5F ? move.turnRate > 0 : left > right;
    m_phase = leftFirst ? duty() : std::fmod(duty() + 0.5F, 1.0F);
    return true;
}

/// Quickens the steps of someone who speeds up or turns so sharply that a foot would be left behind.
float Footwork::haste() const
{
    const float usual = std::max(m_speed / cadence() * duty() - lead(), 0.3F * m_build.leg);
    float farthest = 0;
    for (const int side : {0, 1}) {
        if (!m_feet[side].swinging) {
            const float due = phaseOf(side) / duty();
            const float behind = glm::length(Vec2f(m_feet[side].place - restOf(side)));
            farthest = std::max(farthest, behind - std::max(usual * due, lead()) - 0.1F);
        }
    }
    return 1 + std::max(0.6F * ease(0, 0.25F, farthest), m_urge);
}

unsigned Footwork::advance(const Move& move, const Footholds& footholds)
{
    follow(move, Vec2f(move.displacement) / move.seconds);
    m_stepping = m_stepping || setOff(move);
    if (!m_stepping) {
        return 0;
    }
    m_haste += (haste() - m_haste) * catchUp(move.seconds, 0.03F);
    const float progress = std::min(cadence() * m_haste * move.seconds, 0.49F);
    for (const int side : {0, 1}) {
        Foot& foot = m_feet[side];
        const float phase = phaseOf(side) + progress;
        if (!foot.swinging && phase >= duty()) {
            if (m_speed < standstill && m_vigour < 0.06F && !m_feet[1 - side].swinging &&
                std::max(unrestOf(0, move.heading), unrestOf(1, move.heading)) < 0.6F) {
                m_stepping = false;
                return 0;
            }
            lift(side, move, footholds);
        }
        if (foot.swinging && !foot.committed) {
            aim(side, phase, move);
        }
    }
    return proceed(progress);
}

unsigned Footwork::proceed(float progress)
{
    unsigned landed = 0;
    for (const int side : {0, 1}) {
        // The margin keeps rounding from carrying a foot past its landing.
        if (Foot& foot = m_feet[side]; foot.swinging && phaseOf(side) + progress >= 1 - 1e-6F) {
            foot = {.place = foot.landing, .yaw = foot.landingYaw};
            landed |= 1U << side;
        }
    }
    m_phase += progress + (landed != 0 ? 2e-6F : 0);
    m_phase -= m_phase >= 1 ? 1 : 0;
    return landed;
}

void Footwork::hold(const Move& move, float ahead, float share)
{
    follow(move, {});
    m_stepping = false;
    m_slope = 0;

    // A step that has begun is finished.
    const float progress = m_feet[0].swinging || m_feet[1].swinging ? std::min(cadence() * move.seconds, 0.49F) : 0;
    proceed(progress);
    for (const int side : {0, 1}) {
        Foot& foot = m_feet[side];
        foot.landing = glm::mix(foot.landing, restOf(side, ahead), share);
        foot.place = glm::mix(foot.place, restOf(side, ahead), share);
        foot.yaw += wrapped(move.heading + outwards(side) * toeOut - foot.yaw) * share;

        // A body that is still moving as it sits takes its feet along.
        for (Vec3f* place : {&foot.place, &foot.landing}) {
            const Vec3f off(Vec2f(*place - restOf(side)), 0);
            *place -= off * (ease(0.5F, 0.9F, glm::length(off) / m_build.leg) * catchUp(move.seconds, 0.1F));
        }
    }
}

FootPlace Footwork::foot(int side) const
{
    const Foot& foot = m_feet[side];
    const float level = 1 - std::abs(m_climbing);
    const float roll = std::min(m_vigour, 1.05F);
    const float strike = glm::mix(-14 * degree * std::max(-m_climbing, 0.0F),
                                  glm::mix(20 * degree, 6 * degree, m_running) * roll, level);
    const float push = glm::mix(35 * degree, 64 * degree, level) * std::sqrt(roll) * ease(0, 0.3F, roll);
    if (!foot.swinging) {
        const float stance = std::min(phaseOf(side) / duty(), 1.0F);
        const float heelUp = std::max(stance - 0.5F, 0.0F) / 0.5F;
        return {foot.place, foot.yaw,
                strike * (1 - ease(-0.06F, 0.18F, stance)) / (1 - ease(-0.06F, 0.18F, 0)) - push * heelUp * heelUp};
    }

    const float swing = std::clamp((phaseOf(side) - foot.liftedAt) / (1 - foot.liftedAt), 0.0F, 1.0F);
    const float rest = 1 - swing;
    const Vec3f span = foot.landing - foot.place;

    // A runner's foot keeps some of the body's speed, or it would be left out of the leg's reach.
    Vec3f sole = foot.place + span * glm::mix(ease(0, 1, swing), swing, 0.04F + 0.27F * m_running);

    // Going up, a foot rises before it moves on. Going down, it clears the edge first.
    sole.z = foot.place.z + span.z * (span.z > 0 ? ease(0, 0.65F, swing) : ease(0.25F, 1, swing));
    const float early = 9.5F * swing * rest * rest * rest;
    const float even = 4 * swing * rest;
    const float kick = 6.75F * swing * rest * rest * ease(-0.15F, 0.3F, swing);
    sole.z += glm::mix(0.01F * roll * early + (0.028F + 0.04F * (1 - level)) * even,
                       std::min(0.055F * m_speed, 0.35F) * kick + 0.06F * even, m_running);
    const float pitch = glm::mix(-push - 18 * degree * roll * early, strike, ease(0, 1, swing));
    return {sole, foot.yaw + wrapped(foot.landingYaw - foot.yaw) * ease(0, 1, swing), pitch, 1 - ease(0, 0.5F, swing),
            ease(0, 0.35F, swing) * ease(1, 0.7F, swing)};
}

} // namespace andana

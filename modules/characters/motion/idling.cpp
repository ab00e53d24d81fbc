#include "characters/motion/gestures.h"

namespace andana {
namespace {

/// Cuts the person's time into slots, for each of which something is drawn.
struct Slot {
    Slot(const Acting& acting, uint64_t purpose, float period, float shift)
        : stream(acting.manner.random.with(purpose)), index(static_cast<int64_t>(std::floor(acting.time / period))),
          arrived(ease(0, shift, static_cast<float>(acting.time - static_cast<double>(index) * period)))
    {
    }

    float now() const { return static_cast<float>(stream.with(index).uniform()); }
    float before() const { return static_cast<float>(stream.with(index - 1).uniform()); }

    Random stream;
    int64_t index;
    float arrived;
};

void readPhone(const Acting& acting, Bearing& bearing, float lowered)
{
    const Rig& rig = acting.rig;
    const float arm = armLength(rig);
    bearing.arms[1] = armAt(rig, {rig.front + 0.12F, 0.09F, -arm * (0.4F + lowered)}, {-0.4F, 0.5F, -1}, -65 * degree,
                            (2 * swaying(acting, 1.3F) - 8) * degree);
    bearing.head = {0, 26 * degree, -6 * degree};
    bearing.chest.y += 3 * degree;
    bearing.phone = 1;
}

Bearing standingWay(const Acting& acting, Bearing bearing, float choice)
{
    const Rig& rig = acting.rig;
    const float arm = armLength(rig);
    if (choice < 0.2F) {
        readPhone(acting, bearing, 0);
    } else if (choice < 0.36F) { // hands together in front
        bearing.arms[0] = armAt(rig, {rig.front + 0.025F, 0.085F, -arm * 0.86F}, {-0.6F, 1, 0}, 0, 15 * degree);
        bearing.arms[1] = armAt(rig, {rig.front + 0.055F, 0.085F, -arm * 0.83F}, {-0.6F, 1, 0}, 0, 15 * degree);
    } else if (choice < 0.48F) { // hands behind the back
        bearing.arms[0] = armAt(rig, {-rig.back - 0.03F, 0.09F, -arm * 0.85F}, {-0.5F, 1, 0}, 100 * degree);
        bearing.arms[1] = armAt(rig, {-rig.back - 0.055F, 0.08F, -arm * 0.83F}, {-0.5F, 1, 0}, 100 * degree);
    } else if (choice < 0.58F) { // a hand on a hip
        bearing.arms[choice < 0.53F ? 0 : 1] =
            armAt(rig, {-0.02F, rig.side + 0.025F, -arm * 0.7F}, {-0.7F, 1, 0}, 10 * degree, -30 * degree);
    }
    return bearing;
}

Bearing seatedWay(const Acting& acting, Bearing bearing, float choice)
{
    const Rig& rig = acting.rig;
    using namespace bone;
    const float trunk = rig.joints[UpperArm].z - rig.joints[Thigh].z;
    const bool together = choice > 0.65F;
    for (const int side : {0, 1}) {
        // The chest leans back, so in its axes the lap slopes down.
        bearing.arms[side] = armAt(rig, {rig.front + 0.06F, together ? 0.1F : 0.15F, 0.1F - trunk + 0.015F * side},
                                   {-1, together ? 0.9F : 0.5F, -0.3F}, (together ? 35 : 70) * degree, -12 * degree);
    }
    if (choice < 0.35F) {
        readPhone(acting, bearing, 0.1F);
    }
    return bearing;
}

template <typename Way>
Bearing changing(const Acting& acting, const Bearing& base, Way way)
{
    const Slot slot(acting, 1, 23, 1.4F);
    Bearing bearing = way(acting, base, slot.now());
    if (slot.arrived < 1) {
        bearing.blendTo(way(acting, base, slot.before()), 1 - slot.arrived);
    }
    return bearing;
}

Vec3f glancing(const Acting& acting)
{
    const float aside = dwelling(acting, 2, 3.1F, 0.7F);
    return Vec3f(2 * aside, 3 + 5 * dwelling(acting, 3, 4.3F, 0.8F), 38 * aside * std::abs(aside)) * degree;
}

} // namespace

float armLength(const Rig& rig)
{
    return -rig.offsets[bone::Forearm].z - rig.offsets[bone::Hand].z;
}

ArmBearing armAt(const Rig& rig, Vec3f wrist, Vec3f elbow, float twist, float flex)
{
    const Vec3f shoulder = rig.joints[bone::UpperArm] - rig.joints[bone::Hips];
    return {wrist - Vec3f(shoulder.x, shoulder.y, 0), elbow, twist, flex};
}

float dwelling(const Acting& acting, uint64_t purpose, float period, float shift)
{
    const Slot slot(acting, purpose, period, shift);
    return glm::mix(slot.before(), slot.now(), slot.arrived) * 2 - 1;
}

float swaying(const Acting& acting, float period)
{
    const double cycles = acting.time / period;
    return std::sin(static_cast<float>(cycles - std::floor(cycles)) * fullTurn);
}

Bearing idling(const Acting& acting, Bearing standing)
{
    // The weight goes from one leg to the other, and the free hip drops.
    const float onLeft = dwelling(acting, 4, 7, 1.6F);
    standing.shift += Vec3f(0.02F + 0.004F * swaying(acting, 5.3F), 0.04F * onLeft, 0);
    standing.pelvis += Vec3f(4 * onLeft, 0, 3 * onLeft) * degree;
    const Vec3f glance = glancing(acting);
    standing.chest += Vec3f(1.2F * onLeft, 0.5F * swaying(acting, 4.1F), 0) * degree + Vec3f(0, 0, glance.z * 0.15F);
    standing.head += glance;
    return changing(acting, standing, standingWay);
}

Bearing sitting(const Acting& acting, const Bearing& standing, float seated)
{
    const Rig& rig = acting.rig;

    // The hip joints rest this far above the seat, on what lies under them.
    const float flesh = 0.055F + 0.3F * rig.back;

    // Short legs slope down to the knee, which brings the thighs nearer to the seat's edge.
    const float sag = 0.25F * std::max(0.0F, seatHeight / acting.scale + flesh - rig.legLength / 2 - rig.ankleHeight);
    const float cushion = std::max(flesh, rig.underThigh * (1 + sag / flesh));
    Bearing rest;
    rest.shift = {-0.03F, 0, seatHeight / acting.scale + cushion - rig.legLength - rig.ankleHeight};
    rest.pelvis.y = -16 * degree;
    rest.chest.y = acting.manner.stoop + 0.6F * degree * swaying(acting, 4.1F);
    rest.head = glancing(acting);

    Bearing bearing = standing;
    bearing.blendTo(changing(acting, rest, seatedWay), ease(0, 1, seated));

    // On the way the trunk bows, to keep the weight over the feet.
    const float bow = std::pow(std::sin(seated * fullTurn / 2), 2.0F);
    bearing.pelvis.y += 30 * degree * bow;
    bearing.chest.y += 36 * degree * bow;
    bearing.head.y += 16 * degree * bow;
    return bearing;
}

} // namespace andana

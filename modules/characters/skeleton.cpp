#include "characters/skeleton.h"

#include "characters/motion/body_pose.h"

namespace andana {

Rig makeRig(const PerBone<Vec3f>& joints, float height)
{
    using namespace bone;
    Rig rig{.joints = joints, .height = height};
    rig.toNeutral.fill(noTurn);
    const auto straighten = [&](int limb, const Turn& above) {
        return turnBetween(above * (joints[limb + 1] - joints[limb]), {0, 0, -1}) * above;
    };
    for (const int side : {0, 1}) {
        for (const int limb : {onSide(UpperArm, side), onSide(Thigh, side)}) {
            rig.toNeutral[limb] = straighten(limb, noTurn);
            rig.toNeutral[limb + 1] = straighten(limb + 1, rig.toNeutral[limb]);
        }
        rig.toNeutral[onSide(Hand, side)] = rig.toNeutral[onSide(Forearm, side)];
        const Vec3f foot = joints[onSide(Toes, side)] - joints[onSide(Foot, side)];
        rig.toNeutral[onSide(Foot, side)] = aboutZ(-std::atan2(foot.y, foot.x));
        rig.toNeutral[onSide(Toes, side)] = rig.toNeutral[onSide(Foot, side)];
    }
    rig.toNeutral[Phone] = rig.toNeutral[RightHand];

    for (int b = Spine; b < count; ++b) {
        rig.offsets[b] = rig.toNeutral[parents[b]] * (joints[b] - joints[parents[b]]);
    }
    rig.legLength = -rig.offsets[Shin].z - rig.offsets[Foot].z;
    rig.ankleHeight = joints[Foot].z;
    rig.offsets[Hips] = {-rig.offsets[Thigh].x, 0, rig.ankleHeight + rig.legLength - rig.offsets[Thigh].z};
    return rig;
}

} // namespace andana

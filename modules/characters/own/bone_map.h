#pragma once

#include "characters/skeleton.h"

#include <string>
#include <vector>

namespace andana {

struct SkeletonNode {
    std::string name;
    /// An earlier node, or -1.
    int parent = -1;
    Vec3f place{};
};

/// The node for each of our bones. One that the skeleton lacks, such as a collar, shares its parent's node. The head,
/// the hands and the feet are found by their names, or by their places where no name tells, and the rest lies between
/// them. Throws an Error that names what cannot be found.
PerBone<int> findBones(const std::vector<SkeletonNode>& nodes);

} // namespace andana

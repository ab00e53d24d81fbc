#pragma once

#include "characters/body.h"

// Steps that bodies from every source go through.

namespace andana {

/// Vertices in the same place and of the same tint get the same normal, so that seams do not show.
void smoothNormals(BodyMesh& mesh);

/// Fills in the rig's `side`, `front` and `back` from the finest mesh.
void measureGirth(CastBody& body);

/// Puts a phone in the right palm. `uv` is a dark spot of the atlas.
void addPhone(BodyMesh& mesh, const Rig& rig, glm::vec2 uv = {});

/// The four strongest bones, as a vertex stores them.
void setWeights(BodyVertex& vertex, const PerBone<float>& weights);

/// What people wear in town, with the common colours more than once.
std::vector<Colour> topColours();
std::vector<Colour> bottomColours();

} // namespace andana

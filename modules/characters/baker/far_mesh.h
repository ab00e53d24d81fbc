#pragma once

#include "characters/baker/cover.h"

namespace andana::baker {

/// From afar, the closed skin does best: puffed out to what is `worn`, and in the colours of the `finest` mesh.
BodyMesh farMesh(BodyMesh skin, const Cover& worn, const BodyMesh& finest, size_t triangles);

} // namespace andana::baker

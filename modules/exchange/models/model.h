#pragma once

#include "exchange/length_unit.h"
#include "geometry/polygon.h"

#include <filesystem>

namespace andana {

/// The bare shape of a 3D model.
struct Model {
    using Face = std::array<Vec3, 3>;

    std::vector<Face> faces;

    /// Parts that their names show to be doors, which people walk through.
    std::vector<std::vector<Face>> doors;

    /// Nothing where the format has none.
    std::optional<LengthUnit> unit;

    /// Whether the format says which way is up. If it does, that is y.
    bool statesUp = true;

    Vec3 lowest() const;
    Vec3 highest() const;
};

/// Reads glTF, FBX, OBJ, DAE, IFC and what else Assimp knows. Throws an Error.
Model readModel(const std::filesystem::path& path);

/// For a model that does not say: buildings have more floor than wall facing any one way, and are wider than tall.
bool seemsZUp(const Model& model);

/// In metres, with z up.
Model uprightModel(Model model, LengthUnit unit, bool zUp);

/// The convex outline of what an upright model has below head height.
Ring outlineOf(const Model& model);

} // namespace andana

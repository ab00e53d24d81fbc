#pragma once

#include "characters/skeleton.h"

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

#include <filesystem>
#include <map>
#include <vector>

namespace andana {

/// A user's model or clip, with our bones found among its nodes.
class RiggedFile {
public:
    struct Node {
        const aiNode* source = nullptr;
        int parent = -1;
        /// Which of our bones moves it.
        int owner = bone::Hips;
    };

    /// Throws an Error that names the bones that cannot be found.
    explicit RiggedFile(const std::filesystem::path& path);

    const aiScene& scene() const { return *m_scene; }
    /// Parents come first.
    const std::vector<Node>& nodes() const { return m_nodes; }
    /// -1 if there is none.
    int nodeNamed(const aiString& name) const;
    int nodeOf(int own) const { return m_nodeOfBone[own]; }

    /// From each node to our axes, upright and in the file's own unit. Without an animation it is at rest.
    std::vector<glm::mat4> placements(const aiAnimation* animation = nullptr, double ticks = 0) const;
    PerBone<Vec3f> joints(const std::vector<glm::mat4>& placements) const;

private:
    void list(const aiNode& node, int parent);

    Assimp::Importer m_importer;
    const aiScene* m_scene;
    std::vector<Node> m_nodes;
    std::map<std::string, int> m_byName;
    PerBone<int> m_nodeOfBone{};
    glm::mat4 m_upright{1};
};

glm::mat4 matrixOf(const aiMatrix4x4& matrix);

} // namespace andana

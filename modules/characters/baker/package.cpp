#include "characters/baker/package.h"

#include "characters/shapes/pictures.h"

#include <fstream>

namespace andana::baker {
namespace {

/// The bones that carry weights have this after their names.
constexpr std::string_view headSuffix = "____head";

Json jsonIn(const std::filesystem::path& path)
{
    return Json::parse(std::ifstream(path));
}

/// From decimetres, with y up and z ahead.
Vec3f ownAxes(float x, float y, float z)
{
    return Vec3f(z, x, y) * 0.1F;
}

/// The faces of the first material, from the flat list of the old three.js format.
Source surfaceOf(const Json& mesh)
{
    Source source;
    const std::vector<float> uvs = mesh["uvs"][0];
    for (size_t index = 0; index + 1 < uvs.size(); index += 2) {
        source.uvs.emplace_back(uvs[index], 1 - uvs[index + 1]);
    }
    const std::vector<uint32_t> faces = mesh["faces"];
    for (size_t at = 0; at < faces.size();) {
        const size_t sides = (faces[at] & 1) != 0 ? 4 : 3;
        for (size_t fan = 1; fan + 1 < sides && faces[at + 1 + sides] == 0; ++fan) {
            for (const size_t corner : {size_t{0}, fan, fan + 1}) {
                source.corners.push_back({faces[at + 1 + corner], faces[at + 2 + sides + corner]});
            }
        }
        at += 2 + 2 * sides;
    }
    return source;
}

} // namespace

Package::Package(const std::filesystem::path& folder) : m_data(folder / "public" / "data")
{
    const Json human = jsonIn(m_data / "models" / "human_full_size.json");
    m_body = surfaceOf(human);
    const std::vector<float> places = human["vertices"];
    const std::vector<int> bones = human["skinIndices"];
    const std::vector<float> weights = human["skinWeights"];
    for (size_t vertex = 0; vertex < places.size() / 3; ++vertex) {
        m_positions.push_back(ownAxes(places[3 * vertex], places[3 * vertex + 1], places[3 * vertex + 2]));
        for (size_t index = 4 * vertex; auto& influence : m_influences.emplace_back()) {
            influence = {bones[index], weights[index]};
            ++index;
        }
    }
    for (const Json& bone : human["bones"]) {
        const std::string name = bone["name"];
        m_bones.push_back(
            {name.ends_with(headSuffix) ? name.substr(0, name.size() - headSuffix.size()) : "", bone["parent"]});
    }
    m_joints = human["metadata"]["joint_pos_idxs"];
    // Objects keep their keys sorted, which is the order of the morphs in their file.
    const Json targets = jsonIn(folder / "src" / "json" / "targets" / "target-list.json")["targets"];
    for (const auto& target : targets.items()) {
        m_morphs.push_back(target.key());
    }
}

Vec3f Package::joint(const std::string& bone, const std::vector<Vec3f>& positions) const
{
    const std::vector<uint32_t>& vertices = m_joints.at(bone + std::string(headSuffix));
    Vec3f sum(0);
    for (const uint32_t vertex : vertices) {
        sum += positions[vertex];
    }
    return sum / static_cast<float>(vertices.size());
}

void Package::morph(std::vector<Vec3f>& positions, const std::string& name, float share) const
{
    const auto found = std::ranges::find(m_morphs, "data/targets/" + name + ".target");
    std::vector<glm::i16vec3> moves(positions.size());
    const auto bytes = static_cast<std::streamsize>(std::span(moves).size_bytes());
    std::ifstream file(m_data / "targets" / "targets.bin", std::ios::binary);
    if (!file.seekg((found - m_morphs.begin()) * bytes).read(reinterpret_cast<char*>(moves.data()), bytes)) {
        throw std::runtime_error("The package has no morph " + name);
    }
    for (size_t vertex = 0; vertex < positions.size(); ++vertex) {
        positions[vertex] += ownAxes(moves[vertex].x, moves[vertex].y, moves[vertex].z) * (0.001F * share);
    }
}

const Source& Package::worn(const std::string& path)
{
    if (!m_worn.contains(path)) {
        const std::string folder = "proxies/" + path;
        const Json mesh = jsonIn(m_data / folder / (std::filesystem::path(path).filename() += ".json"));
        Source& source = m_worn[path] = surfaceOf(mesh);
        for (size_t vertex = 0; vertex < mesh["ref_vIdxs"].size(); ++vertex) {
            const Json& offset = mesh["offsets"][vertex];
            source.anchors.push_back(
                {mesh["ref_vIdxs"][vertex], mesh["weights"][vertex], ownAxes(offset[0], offset[1], offset[2])});
        }
        for (const Json& covered : mesh["metadata"]["deleteVerts"]) {
            source.covers.push_back(covered != 0);
        }
        const Json& material = mesh["materials"][0];
        for (const auto& [key, map] :
             {std::pair("mapDiffuse", &source.colours), {"mapAO", &source.occlusion}, {"mapNormal", &source.normals}}) {
            if (material.contains(key) && std::filesystem::exists(m_data / folder / material[key])) {
                *map = picture(folder, material[key]);
            }
        }
    }
    return m_worn.at(path);
}

Picture Package::picture(const std::string& folder, const std::string& file) const
{
    return readPicture(m_data / folder / file);
}

Picture Package::skin(const std::string& name) const
{
    return picture("skins/" + name, jsonIn(m_data / "skins" / name / (name + ".json"))["mapDiffuse"]);
}

} // namespace andana::baker
